// Chooses the screen from the address, keeps it up to date, and follows the file.

import { audit } from "./audit.js";
import { component } from "./component.js";
import { h, show } from "./dom.js";
import { unsavedBar } from "./fields.js";
import { header, takeBack, trialBar } from "./header.js";
import { overview } from "./overview.js";
import { addition, settings } from "./project.js";
import { review } from "./review.js";
import { start } from "./start.js";
import { ask, complain, go, inTurn, notify, store } from "./store.js";
import { tree } from "./tree.js";
import { busy, card, errorLine } from "./widgets.js";

const SCREENS = { overview, component, settings, addition, review, audit };
const POLL_MS = 700;
let shown = null; // the screen, and what it loaded
let latest = 0;
let stopped = false;

function unusable() {
  const problem = ({ file, line, message, fix }) =>
    h("li", h("code", [file, line].filter(Boolean).join(":")), h("b", message), fix && h("span", `Fix: ${fix}`));
  return h("main.narrow", card(`${store.route.project} cannot be checked as it is`,
    h("p.quiet", "Correct the file and save it. This page follows."), h("ul.problems", store.state.problems.map(problem))));
}

function body() {
  if (!shown) return h("main", busy("Checking…"));
  if (store.state?.problems.length) return unusable();
  const key = [store.route.screen, store.route.component, store.route.tab].join();
  const content = shown.error ? h("main.narrow", card("", errorLine(shown.error))) : shown.screen.draw(shown.data);
  content.setAttribute("data-key", key);
  return h(".body", { "data-key": "body" }, shown.screen.hasTree && store.state && tree(), content);
}

store.draw = () => {
  const { notice, state } = store;
  document.title = state?.name ? `${state.name} · bridgecheck` : "bridgecheck";
  show(document.getElementById("page"), [
    header(),
    stopped && h(".banner.fail", { role: "alert", "data-key": "stopped" },
      "The workbench has stopped, so these results may be out of date. Run bridgecheck serve again."),
    store.trial && trialBar(),
    unsavedBar(),
    body(),
    notice && h(".notice", { class: notice.tone, role: "status", "data-key": "notice" }, notice.text),
  ]);
};

// `state` is passed by a change, whose answer holds it already.
store.refresh = async (state) => {
  const turn = ++latest;
  const route = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const screen = route.project ? (SCREENS[route.screen] ?? overview) : start;
  if (route.project !== store.route.project) {
    [shown, store.state, store.notice, store.route] = [null, null, null, route];
    store.draw();
  }
  if (store.trial && !(screen.hasTree && store.state)) {
    if (store.trial.length) notify("The values that you tried were not saved.", "review");
    store.trial = null;
  }
  const loaded = { screen };
  try {
    state = route.project ? (state ?? (await ask("state"))) : null;
    if (!state?.problems.length) loaded.data = await screen.load(route);
  } catch (error) {
    if (store.trial?.length && !state) {
      store.trial = null;
      complain(error);
      return store.refresh();
    }
    loaded.error = error.message;
  }
  if (turn !== latest) return;
  [shown, store.route, store.state] = [loaded, route, state ?? store.state];
  store.draw();
  screen.shown?.(loaded.data);
};

async function follow() {
  await inTurn(async () => {
    if (!store.state || document.hidden) return;
    const wasStopped = stopped;
    try {
      const { version } = await ask("version");
      stopped = false;
      if (store.state && version !== store.state.version) await store.refresh();
    } catch (error) {
      stopped = error.status === 0 || error.status === 403;
    }
    if (stopped !== wasStopped) store.draw();
  });
  setTimeout(follow, POLL_MS);
}

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input:not([type=checkbox]), textarea, select");
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey || event.altKey)) shown?.screen.key?.(event, isTyping);
  else if (!isTyping && store.state && !event.altKey && (key === "z" || key === "y")) {
    event.preventDefault();
    takeBack(key === "y" || event.shiftKey ? "redo" : "undo");
  }
});
document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = menu.firstChild.contains(event.target);
});
window.addEventListener("hashchange", () => inTurn(() => store.refresh()));

const { project } = location.hash ? {} : await ask("first");
if (project) go({ project });
else await store.refresh();
follow();
