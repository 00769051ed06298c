// One input of a form. What is typed stays in its field until the server has taken it, with any error under it.

import { h, math } from "./dom.js";
import { sizeButton, sizeAnswer } from "./sizing.js";
import { enter, href, store } from "./store.js";
import { counted, errorLine, inWords, sentence } from "./widgets.js";

const drafts = new Map();
const KEYBOARD_HINTS = { integer: "whole number", number: "number", text: "" };

const keyOf = (component, name) => JSON.stringify([store.route.project, component, name]);
export const canEdit = () => store.state.editable || !!store.trial;

// `was` is what the field showed when typing began, so that a change made meanwhile is not overwritten.
async function commit(key, entry) {
  const draft = drafts.get(key) ?? {};
  const sent = { ...draft, isSent: true, error: null };
  drafts.set(key, sent);
  try {
    await enter([{ ...entry, ...("was" in draft && { was: draft.was }) }]);
    if (drafts.get(key) === sent) drafts.delete(key);
    else if (drafts.has(key)) drafts.get(key).was = entry.value;
  } catch (error) {
    if (drafts.get(key) === sent) drafts.set(key, { text: draft.text, error: error.message });
  }
  store.draw();
}

// A value is often refused after its form has been left. The verdict must not be taken to include it.
export function unsavedBar() {
  const { project, screen, component } = store.route;
  const inView = { component, settings: "" }[screen];
  const refused = [...drafts].filter(([, draft]) => draft.error).map(([key, { error }]) => {
    const [ofProject, owner] = JSON.parse(key);
    return { key, error, ofProject, owner };
  }).filter(({ ofProject, owner }) => ofProject === project && owner !== inView);
  if (!refused.length) return null;
  const [{ owner, error }] = refused;
  const discard = () => (refused.forEach(({ key }) => drafts.delete(key)), store.draw());
  return h(".banner.fail", { role: "alert", "data-key": "unsaved" },
    h("b", `${counted(refused.length, "value")} not saved or checked`), h("span.clip", { title: error }, owner && `${owner}: `, error),
    h("a.button", { href: href(owner ? { screen: "component", component: owner } : { screen: "settings" }) }, "Correct it"),
    h("button", { onclick: discard }, "Discard"));
}

function textBox(key, shownText, was, send, attributes) {
  const draft = drafts.get(key);
  const finish = () => {
    const typed = drafts.get(key);
    if (typed?.text !== undefined && !typed.isSent) send(typed.text.trim());
  };
  return h("input", {
    ...attributes, value: draft?.text ?? shownText, autocomplete: "off", spellcheck: "false",
    oninput: (event) => drafts.set(key, { was, ...drafts.get(key), text: event.target.value, isSent: false }),
    onchange: finish,
    onblur: () => drafts.get(key)?.error || finish(),
    onkeydown(event) {
      if (event.key === "Enter") finish();
      if (event.key === "Escape" && drafts.delete(key)) store.draw();
    },
  });
}

function select(options, chosen, blank, onchange, attributes) {
  return h("select", { ...attributes, value: chosen, onchange: (event) => onchange(event.target.value) },
    h("option", { value: "" }, blank), options.map(([value, text]) => h("option", { value }, text)));
}

// One edition of a specification takes the place of another.
const isEditionOf = (one, other) => one.includes("@") && one.split("@")[0] === other.split("@")[0];

function control(component, field, key) {
  const send = (value) => commit(key, { component, name: field.name, value: value?.length ? value : null, was: field.value });
  const common = { id: key, name: field.name, disabled: !canEdit(), "aria-invalid": drafts.get(key)?.error && "true" };
  const given = [field.value ?? []].flat();
  const isChosen = ["choice", "reference", "boolean"].includes(field.type);
  if (isChosen && field.many) {
    const chip = (item) => h("span.chip", item, canEdit() && h("button.plain", { "aria-label": `Remove ${item}`, onclick: () => send(given.filter((other) => other !== item)) }, "×"));
    const left = field.choices.filter((choice) => !given.includes(choice)).map((choice) => [choice, choice]);
    return h(".chips", given.map(chip), select(left, "", "Add…", (item) => send([...given.filter((other) => !isEditionOf(other, item)), item]), common));
  }
  if (isChosen) {
    const options = field.type === "boolean" ? [["true", "yes"], ["false", "no"]] : field.choices.map((choice) => [choice, choice]);
    return select(options, field.chosen ?? field.value ?? "", field.derived?.value ?? "", send, { ...common, class: !field.value && "blank" });
  }
  const hint = field.by_case ? "by load case" : field.unit || KEYBOARD_HINTS[field.type];
  const placeholder = field.derived?.value ?? (field.many ? `${hint}; ${hint}; …` : hint);
  const typed = (text) => send(field.many ? text.split(";").map((item) => item.trim()).filter(Boolean) : text);
  return [
    textBox(key, given.join("; "), field.value, typed, { ...common, placeholder, list: field.choices.length ? `${key}-list` : null }),
    field.choices.length && h("datalist", { id: `${key}-list` }, field.choices.map((value) => h("option", { value }))),
  ];
}

function assumption(component, field) {
  const key = keyOf(component, `assumed ${field.name}`);
  const send = (value) => commit(key, { component, name: field.name, value, is_assumption: true });
  if (field.assumed == null) {
    const title = "Mark this value as assumed";
    return { button: field.can_assume && store.state.editable && h("button.tool", { tabindex: -1, title, onclick: () => send("to be confirmed") }, "assume") };
  }
  const attributes = { "aria-label": `Why ${field.name} is assumed`, placeholder: "why", disabled: !store.state.editable };
  return {
    line: h(".assumed", h("span.tag.missing", "assumed"), textBox(key, field.assumed, null, send, attributes),
      store.state.editable && h("button.plain", { title: "It is no longer assumed", onclick: () => send(null) }, "×")),
  };
}

function nothingToName({ kinds }) {
  const adder = (kind, at) => [at > 0 && " or ", h("a", { href: href({ screen: "addition", kind }) }, inWords(kind))];
  return h("p.origin", "The project has none yet. Add one: ", kinds.map(adder), ".");
}

export function fieldRow(component, field) {
  const key = keyOf(component, field.name);
  const assumed = assumption(component, field);
  const isMissing = field.missing && !field.value;
  const isTried = store.trial?.some((entry) => entry.component === component && entry.name === field.name);
  const leadsTo = field.type === "reference" && !field.many && field.value;
  return h(".field", { "data-key": key, class: [isMissing && "lacking", field.derived && "derived", isTried && "tried"].filter(Boolean).join(" ") },
    h("label", { for: key }, h("span", sentence(field.about) || field.name),
      h("small", math(field.symbol),
        isMissing && h("span.tag.missing", "missing"),
        field.supplied && h("span.tag", { title: "The rules take this limit from you" }, "your limit"),
        field.unread && h("span.tag", "no rule reads it"),
        leadsTo && h("a.tool", { tabindex: -1, href: href({ screen: "component", component: leadsTo }) }, "open"),
        field.can_size && sizeButton(component, field.name), assumed.button)),
    h(".control", control(component, field, key)),
    field.derived && h("p.origin", h("span.tag.review", "derived"), sentence(field.derived.origin)),
    isMissing && field.kinds && !field.choices.length && store.state.editable && nothingToName(field),
    assumed.line, errorLine(drafts.get(key)?.error), sizeAnswer(component, field.name));
}
