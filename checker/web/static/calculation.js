// The working of one row: its equation, then each value, which opens into its own.

import { h, math } from "./dom.js";
import { ask, complain, href, store } from "./store.js";
import { busy, conditions, fold, sentence, table } from "./widgets.js";

const opened = new Map(); // by row, the paths of the steps that are open
let influences = null;

const rowKey = (route) => JSON.stringify([route.project, route.component, route.rule]);
const pathsOf = (route) => opened.get(rowKey(route)) ?? opened.set(rowKey(route), new Set()).get(rowKey(route));
const basis = () => JSON.stringify([rowKey(store.route), store.state.version, store.trial]);

export const loadCalculation = (route) => ask("calculation", { component: route.component, rule: route.rule, names: [...pathsOf(route)] });

function step(found) {
  const toggle = () => {
    if (!pathsOf(store.route).delete(found.path)) pathsOf(store.route).add(found.path);
    store.refresh(store.state);
  };
  const isElsewhere = !found.opens && found.component !== store.route.component;
  const head = [
    h("span.stated", math(found.symbol), " = ", found.value ? h("b", found.value) : h("span.tag.missing", found.opens ? "no value" : "missing")),
    h("span.about", sentence(found.about), found.origin === "derived" && h("span.tag.review", "derived"),
      found.cautions.map((text) => h("span.tag.missing", { title: found.assumed }, text)), h("small", found.source)),
  ];
  return h(".step", { "data-key": found.path },
    found.opens
      ? h("button.head", { "aria-expanded": `${!!found.steps}`, onclick: toggle }, head)
      : h(isElsewhere ? "a.head" : ".head", { href: isElsewhere && href({ screen: "component", component: found.component }) }, head),
    found.steps && h(".working",
      found.lines.map((line) => h(".equation", "= ", math(line))),
      [found.carried, found.note].map((text) => text && h("p.quiet", text)), found.steps.map(step)));
}

async function findInfluences() {
  const mine = (influences = { basis: basis() });
  store.draw();
  try {
    mine.found = (await ask("influences", { component: store.route.component, rule: store.route.rule })).influences;
  } catch (error) {
    influences = complain(error);
  }
  store.draw();
}

function whatMovesIt() {
  if (influences?.basis !== basis()) return h("button", { onclick: findInfluences }, "What moves this ratio?");
  if (!influences.found) return busy("Trying each input…");
  const name = (each) => h("a", { href: href({ screen: "component", component: each.component }), title: each.about }, `${each.component}.${each.name}`);
  return table(["Input", "Is", "If it were", "Ratio"], influences.found.map((each) => [name(each), each.value, each.tried, each.ratio]), [1, 2, 3]);
}

export function calculation(found) {
  return h(".calculation",
    found.statement && h("p", found.statement),
    conditions(found.conditions),
    found.steps.length && [h("h4", "Where"), h(".steps", found.steps.map(step))],
    h(".actions", found.bar != null && whatMovesIt(),
      found.is_answerable && h("a.button", { href: href({ screen: "review", component: found.component, rule: found.rule }) }, "Answer or waive it")),
    fold("Source and basis", null, h("dl", found.facts.map(([label, text]) => [h("dt", label), h("dd", text)]))));
}
