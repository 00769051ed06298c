// The inputs of a component: those that apply, then its lists and load cases, then the rest.

import { h } from "./dom.js";
import { fieldRow } from "./fields.js";
import { complain, enter, store } from "./store.js";
import { counted, fold, inWords, sentence } from "./widgets.js";

const ITEMS_OPEN = 2;
const places = new Map(); // a field stays where it was first shown, so that nothing moves under the hand

const change = (component, name, value) => enter([{ component, name, value }]).catch(complain);
const lacks = (field) => (field.missing && !field.value && !field.items?.length) || field.items?.some((item) => item.fields.some(lacks));

function item(component, entry, isOpen) {
  const remove = (event) => (event.preventDefault(), change(component, entry.name, null));
  const lacking = entry.fields.some(lacks);
  return h("details.item", { "data-key": entry.name, open: isOpen || lacking },
    h("summary", h("span.clip", entry.title), lacking && h("span.tag.missing", "missing"),
      store.state.editable && h("button.tool", { onclick: remove, "aria-label": `Remove ${entry.title}` }, "remove")),
    fields(component, entry.fields));
}

function list(component, field, about, adder) {
  const next = `${field.name}[${field.items.length + 1}]`;
  return h("section.list", { "data-key": field.name },
    h(".spread", h("h3", sentence(inWords(field.name.split(".").pop())), lacks(field) && !field.items.length && h("span.tag.missing", "missing")),
      store.state.editable && (adder?.(next) ?? h("button", { "aria-label": `Add to ${field.name}`, onclick: () => change(component, next, {}) }, "+ Add"))),
    h("p.quiet", sentence(about)),
    field.assumed != null && h("p.quiet", h("span.tag.missing", "assumed"), field.assumed),
    field.items.map((entry) => item(component, entry, field.items.length <= ITEMS_OPEN)));
}

export function fields(component, all) {
  const one = (field) => (field.items ? list(component, field, field.about) : fieldRow(component, field));
  const placeOf = (field) => {
    const key = JSON.stringify([store.route.project, component, field.name]);
    if (field.applies && !places.has(key)) places.set(key, field.derived ? "derived" : "wanted");
    return places.get(key) ?? "other";
  };
  const [wanted, derived, others] = ["wanted", "derived", "other"].map((place) => all.filter((field) => placeOf(field) === place));
  return [
    wanted.filter((field) => !field.items).map(one), wanted.filter((field) => field.items).map(one),
    derived.length && h("section.list", { "data-key": "derived" }, h("h3", "Found by the model"), h("p.quiet", "Type a value to state your own."), derived.map(one)),
    others.length && fold("Other inputs", others.length, h("p.quiet", "No rule asks for these as the component stands."), others.map(one)),
  ];
}

function loading(data, field) {
  if (field.elsewhere) return h("section.list", h("h3", sentence(field.name)), h("p.quiet", `${counted(data.case_count, "load case")}, which are edited in their file.`));
  const isCase = field.name === "cases";
  const added = (label) => ({ ...(isCase && { name: `case ${field.items.length + 1}` }), ...(label && { [field.label]: label }) });
  const adder = (next) => field.options.length
    ? h("select.adder", { value: "", "aria-label": `Add to ${field.name}`, onchange: (event) => change(data.id, next, added(event.target.value)) },
      h("option", { value: "" }, "+ Add"), field.options.map((value) => h("option", { value }, value)))
    : h("button", { onclick: () => change(data.id, next, added()) }, "+ Add");
  return list(data.id, field, isCase ? "factored load cases" : "unfactored effects, which the rules combine", adder);
}

export const componentForm = (data) => [
  fields(data.id, data.fields),
  data.loadings.map((field) => loading(data, field)),
  data.overrides.length && h("section.list", h("h3", "Overrides"), data.overrides.map((text) => h("p.quiet", text))),
];
