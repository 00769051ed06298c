// The review queue: a list by discipline, the question in hand, and the inputs of its component.

import { answerForm, answerKey, forgetAnswer } from "./answer.js";
import { h, math } from "./dom.js";
import { ask, href, rowHref, store } from "./store.js";
import { badge, busy, dot, empty, ratio, sentence } from "./widgets.js";

const SORTS = { review: "Review item", query: "Query", miss: "Not met", part: "Absent part" };
const view = { discipline: "", showsAnswered: false, key: null, position: 0 };
let items = [];
let disciplines = [""];
let inputs = {};

const keyOf = (item) => JSON.stringify([item.component, item.rule]);
const listed = () => items.filter((item) => (item.is_open || view.showsAnswered) && [item.discipline, ""].includes(view.discipline));

// When the item in hand has been answered, the one that takes its place in the list is next.
function current() {
  const some = listed();
  const at = some.findIndex((item) => keyOf(item) === view.key);
  view.position = at >= 0 ? at : Math.max(0, Math.min(view.position, some.length - 1));
  return some[view.position];
}

async function settle() {
  const item = current();
  if ((item ? keyOf(item) : null) !== view.key) forgetAnswer();
  view.key = item ? keyOf(item) : null;
  store.draw();
  document.querySelector(".queue [aria-current]")?.scrollIntoView({ block: "nearest" });
  const basis = JSON.stringify([store.route.project, item?.component, store.state.version]);
  if (!item || inputs.basis === basis) return;
  const mine = (inputs = { basis, form: inputs.form });
  mine.form = await ask("component", { component: item.component }).catch(() => null);
  store.draw();
}

function change(changes) {
  Object.assign(view, { key: null }, changes);
  forgetAnswer();
  settle();
}

function queue(item) {
  const entry = (each, position) =>
    h("button", { "aria-current": each === item && "true", onclick: () => change({ position }) }, dot(each),
      h("span.what", h("span.clip", each.title), h("small.clip", `${each.component} · ${each.citation}`)));
  return h("nav.pane.queue", { "aria-label": "Queue" }, listed().map(entry));
}

function question(item) {
  const alike = items.filter((other) => other.rule === item.rule && other.is_open && other !== item);
  return h("section.pane.question",
    h(".spread", h("p.kicker", `${SORTS[item.sort]} · ${item.citation} · ${view.position + 1} of ${listed().length}`), ratio(item), badge(item)),
    h("h1", item.title),
    h("p.quiet", "On ", h("a", { href: rowHref(item) }, item.component)),
    item.question && h("p.asked", item.question),
    item.finding && h("p.hint", { class: item.status }, sentence(item.finding)),
    item.note && h("p.quiet", item.note),
    answerForm(item, alike));
}

function givenInputs(fields) {
  return fields.map((field) => {
    if (field.items) return field.items.map((entry) => [h("h4", entry.title), givenInputs(entry.fields)]);
    const value = { true: "yes", false: "no" }[field.chosen] ?? field.value ?? field.derived?.value;
    return value && h(".given", h("span", sentence(field.about), h("small", math(field.symbol), field.derived && " derived")), h("b", [value].flat().join(", ")));
  });
}

function inputsOf(item) {
  const { form } = inputs;
  return h("aside.pane.givens", h("h3", "Inputs of ", h("a", { href: href({ screen: "component", component: item.component }) }, item.component)),
    form?.id === item.component ? givenInputs(form.fields) : busy(""));
}

function filters() {
  const open = (name) => items.filter((item) => item.is_open && [item.discipline, ""].includes(name)).length;
  const tab = (name) => h("button", { "aria-pressed": `${name === view.discipline}`, onclick: () => change({ discipline: name, position: 0 }) }, name || "All", h("span.count", `${open(name)}`));
  const done = items.length - open("");
  return h(".heading", h(".tabs", disciplines.map(tab)),
    h("label.check", h("input", { type: "checkbox", checked: view.showsAnswered, onchange: (event) => change({ showsAnswered: event.target.checked, key: view.key }) }), "Show answered"),
    h("span.quiet", `${done} of ${items.length} answered`), h("span.progress", h("i", { width: `${(100 * done) / (items.length || 1)}%` })));
}

export const review = {
  async load(route) {
    const found = await ask("queue");
    [items, disciplines] = [found.items, ["", ...found.disciplines]];
    const named = items.find((item) => item.component === route.component && item.rule === route.rule);
    if (named) {
      Object.assign(view, { key: keyOf(named), discipline: "", showsAnswered: !named.is_open });
      history.replaceState(null, "", href({ screen: "review" }));
    }
    if (!disciplines.includes(view.discipline)) view.discipline = "";
    return {};
  },
  shown: settle,
  key(event, isTyping) {
    const item = current();
    const key = event.key.toLowerCase(); // Caps Lock is often on for initials
    const step = { j: 1, arrowdown: 1, k: -1, arrowup: -1 }[key];
    if (isTyping) return event.key === "Escape" && event.target.blur();
    if (step) change({ position: view.position + step });
    else if (key === "d") change({ discipline: disciplines[disciplines.indexOf(view.discipline) + 1] ?? "", position: 0 });
    else if (!item || !answerKey(key, item)) return;
    event.preventDefault();
  },
  draw() {
    const item = current();
    return h("main.reviewing", filters(), item ? [queue(item), question(item), inputsOf(item)] : h("section.pane.whole", empty("Nothing is waiting for an answer here.")));
  },
};
