// Asks `size` for a value, and offers to try it.

import { h } from "./dom.js";
import { ask, complain, enter, store } from "./store.js";
import { busy, errorLine } from "./widgets.js";

let asked = null;
const basis = () => JSON.stringify([store.route.project, store.state.version, store.trial ?? []]);

async function size(component, name) {
  const mine = (asked = { component, name, basis: basis() });
  store.draw();
  Object.assign(mine, await ask("size", { component, name }).catch((error) => ({ error: error.message })));
  store.draw();
  document.querySelector(".sized")?.scrollIntoView({ block: "nearest" });
}

function tryIt() {
  const { entries } = asked;
  store.trial ??= [];
  asked = null;
  enter(entries).catch(complain);
}

export const sizeButton = (component, name) =>
  h("button.tool", { tabindex: -1, title: `Find the ${name} at which every rule passes`, onclick: () => size(component, name) }, "size");

// An answer goes as soon as the design that it was for has changed.
export function sizeAnswer(component, name) {
  if (asked?.component !== component || asked.name !== name || asked.basis !== basis()) return null;
  if (!asked.answer) return h(".sized", errorLine(asked.error) || busy("Sizing…"));
  return h(".sized", { role: "status" },
    h(".spread", h("b", asked.answer),
      asked.entries.length && h("button.primary", { onclick: tryIt }, "Try it"),
      h("button.plain", { "aria-label": "Close", onclick: () => ((asked = null), store.draw()) }, "×")),
    asked.lines.map((line) => h("p", { class: line.startsWith(" ") && "indented" }, line)));
}
