"use strict";
const form = document.getElementById("filters");
const rows = [...document.querySelectorAll("#checks .row")].map((element) => {
  const [summary, calculation] = element.children;
  const [, component, article] = [...summary.children].map((cell) => cell.textContent);
  const parts = [...summary.children, ...calculation.querySelectorAll("dd")];
  const words = parts.map((part) => part.textContent).join(" ").toLowerCase();
  return { element, status: element.dataset.status, component, article, words };
});

function filter() {
  const chosen = new FormData(form);
  const statuses = chosen.getAll("status");
  const words = chosen.get("search").toLowerCase().split(/\s+/);
  for (const row of rows) {
    row.element.hidden = !(
      statuses.includes(row.status) &&
      ["component", "article"].every((key) => ["", row[key]].includes(chosen.get(key))) &&
      words.every((word) => row.words.includes(word))
    );
  }
  const count = rows.filter((row) => !row.element.hidden).length;
  const rest = count < rows.length ? " The verdict is for all of them." : "";
  document.getElementById("shown").textContent = `${count} of ${rows.length} rows are shown.${rest}`;
}

function showAll() {
  form.reset();
  for (const box of form.querySelectorAll("[name=status]")) box.checked = true;
  filter();
}

const targetOf = (link) => document.getElementById(link.hash.slice(1));

// Each step is in the file once. An open row gets copies of those of its own component; links lead to the rest.
function addSteps({ element, component }) {
  const calculation = element.lastElementChild;
  if (calculation.querySelector(".step")) return;
  const steps = new Set();
  const visit = (reader) => {
    for (const step of [...reader.querySelectorAll(".from a")].map(targetOf)) {
      if (steps.has(step)) continue;
      steps.add(step);
      if (step.parentElement.dataset.component === component) visit(step);
    }
  };
  visit(calculation);
  // Inputs keep the order of the page, which is by name. The number in a step's id is its place in the calculation.
  const inputs = [...document.querySelectorAll(".steps .given")].filter((step) => steps.has(step));
  const computed = [...steps].filter((step) => !step.matches(".given")).sort((a, b) => a.id.slice(1) - b.id.slice(1));
  for (const [textContent, some] of [["Inputs", inputs], ["Steps", computed]]) {
    const title = Object.assign(document.createElement("h4"), { textContent });
    if (some.length) calculation.append(title, ...some.map((step) => copyOf(step, component)));
  }
}

function copyOf(step, component) {
  const copy = step.cloneNode(true);
  const owner = step.parentElement.dataset.component;
  copy.dataset.step = step.id;
  copy.removeAttribute("id");
  if (owner !== component) copy.firstElementChild.prepend(`Of ${owner}: `);
  return copy;
}

function reveal(target) {
  const holder = target?.closest("details");
  if (!holder) return;
  if (holder.hidden) showAll();
  holder.open = true;
  target.scrollIntoView({ block: target === holder ? "start" : "center" });
  const focused = target === holder ? holder.firstElementChild : Object.assign(target, { tabIndex: -1 });
  focused.focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link || !targetOf(link).closest("details")) return;
  const copy = link.closest(".row")?.querySelector(`[data-step="${link.hash.slice(1)}"]`);
  event.preventDefault();
  if (!copy) history.pushState(null, "", link.hash);
  reveal(copy ?? targetOf(link));
});
for (const row of rows) row.element.addEventListener("toggle", () => row.element.open && addSteps(row));
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
document.getElementById("show-all").addEventListener("click", showAll);
form.hidden = false;
filter();
reveal(targetOf(location));
