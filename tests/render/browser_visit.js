// Uses a report as a reader would, and leaves what it saw in the page for test_browser.py.
(async () => {
  const one = (selector) => document.querySelector(selector);
  const visible = () => [...document.querySelectorAll("#checks .row")].filter((row) => row.checkVisibility());
  const shown = () => visible().map(({ firstElementChild: { children } }) => `${children[1].textContent} ${children[0].textContent}`);
  const enter = (name, value) => {
    one(`[name=${name}]`).value = value;
    one(`[name=${name}]`).dispatchEvent(new Event("input", { bubbles: true }));
  };
  const seen = { atFirst: shown(), count: one("#shown").textContent };

  one("[name=status][value=pass]").click();
  seen.withoutPasses = shown();
  one("#show-all").click();
  seen.all = shown();
  enter("component", "S2");
  seen.ofComponent = shown();
  enter("article", "demo 6.13.2.8");
  seen.ofArticle = shown();
  one("#show-all").click();
  enter("search", "WASHERS s1");
  seen.searched = shown();

  const row = one("#checks .row.fail");
  const opened = new Promise((resolve) => row.addEventListener("toggle", resolve));
  seen.equationAtFirst = row.querySelector("math").checkVisibility();
  one(".grid a.fail").click();
  await opened;
  seen.focusIsOnRow = document.activeElement === row.firstElementChild;
  seen.lines = [...row.querySelectorAll(".line")].filter((line) => line.checkVisibility()).map((line) => line.textContent);
  seen.steps = [...row.querySelectorAll(".step .sum")].map((sum) => sum.textContent);
  const [base, subscript] = [...row.querySelector("msub").children].map((part) => part.getBoundingClientRect());
  seen.subscriptIsLower = subscript.bottom > base.bottom;
  [...row.querySelectorAll(".from a")].find((link) => link.textContent === "P_t").click();
  seen.origin = document.activeElement.querySelector("cite").textContent;
  row.firstElementChild.click();
  seen.closed = !row.open;

  document.body.replaceChildren(Object.assign(document.createElement("pre"), { textContent: JSON.stringify(seen) }));
})();
