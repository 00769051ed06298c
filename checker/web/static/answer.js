// Answers the item in hand, and any that are like it: yes, no, a waiver or an excuse.

import { h } from "./dom.js";
import { href, notify, store, write } from "./store.js";
import { bound, counted, errorLine, labeled, onSubmit } from "./widgets.js";

const NOTES = { yes: "Sheet reference", no: "Sheet reference, and what is wrong", waive: "Reason", excuse: "Why it is left out" };
// The initials carry over to the next item, and so does the sheet of a yes. A fault or a reason belongs to its own item.
let lastSheet = "";
const answer = { by: localStorage.getItem("initials") ?? "", note: "", reference: "", action: "", also: new Set(), error: "", isBusy: false };
let alikeNow = [];

export const forgetAnswer = () => Object.assign(answer, { action: "", also: new Set(), error: "" });

function actionsFor(item) {
  const isQuery = item.sort === "query";
  return [
    ...(["review", "query"].includes(item.sort) ? [["yes", "y", isQuery ? "Yes, accept it as entered" : "Yes, it is met"], ["no", "n", isQuery ? "No, it must change" : "No, it is not met"]] : []),
    ...(item.can_waive ? [["waive", "w", "Waive it"]] : []),
    ...(item.sort === "part" && item.is_open ? [["excuse", "e", "Excuse it"]] : []),
  ];
}

const focusForm = () => document.querySelectorAll(".answer .toolbar input")[answer.by ? 1 : 0]?.select();

function choose(action, item) {
  const given = action === "waive" ? item.waiver : item.review;
  if (given) Object.assign(answer, { note: given.note ?? given.reason ?? "", reference: given.reference ?? "" });
  else if (action !== answer.action) answer.note = ["yes", "no"].includes(action) ? lastSheet : "";
  Object.assign(answer, { action, error: "" });
  store.draw();
  focusForm();
}

async function send(item, action) {
  if (answer.isBusy) return;
  const others = action === "withdraw" ? [] : alikeNow.filter((other) => answer.also.has(other.component));
  const rows = [item, ...others].map(({ component, rule }) => ({ component, rule }));
  const { by, note, reference } = answer;
  answer.isBusy = true;
  try {
    await write("reply", { reply: { rows, action, by, note, reference } }, () => (document.activeElement.blur(), forgetAnswer()));
    localStorage.setItem("initials", by);
    if (action === "yes") lastSheet = note;
    notify({ withdraw: "The answer was withdrawn.", excuse: "The part was excused." }[action] ?? `${counted(rows.length, "answer")} saved and stamped.`, "pass");
  } catch (error) {
    answer.error = error.message;
  }
  answer.isBusy = false;
  store.draw();
}

function toggleAll() {
  answer.also = new Set(answer.also.size === alikeNow.length ? [] : alikeNow.map((other) => other.component));
  store.draw();
  focusForm();
}

// Whether the key did something.
export function answerKey(key, item) {
  const found = actionsFor(item).find(([, letter]) => letter === key);
  if (found) choose(found[0], item);
  else if (key === "a") toggleAll();
  return !!found || key === "a";
}

function alikeList() {
  const toggle = (name) => (answer.also.delete(name) || answer.also.add(name), store.draw());
  const box = (other) => h("label.check.chip", { title: other.outcome }, h("input", { type: "checkbox", checked: answer.also.has(other.component), onchange: () => toggle(other.component) }), other.component, other.ratio && ` ${other.ratio}`);
  return h(".alike", h(".spread", h("h4", `The same question is open on ${counted(alikeNow.length, "other component")}`),
    h("button", { type: "button", onclick: toggleAll }, h("kbd", "A"), "Answer them together")), h(".chips", alikeNow.map(box)));
}

export function answerForm(item, alike) {
  alikeNow = alike;
  const button = ([action, letter, text]) =>
    h("button.choice", { type: "button", class: action, "aria-pressed": `${answer.action === action}`, onclick: () => choose(action, item) }, h("kbd", letter.toUpperCase()), text);
  const count = 1 + alike.filter((other) => answer.also.has(other.component)).length;
  return h("form.answer", { "data-key": "answer", ...onSubmit(() => answer.action && send(item, answer.action)) },
    h(".choices", actionsFor(item).map(button),
      item.sort === "part" && item.is_open && store.state.editable && h("a.button.choice", { href: href({ screen: "addition", part: item.part }) }, "Add it"),
      (item.review || item.waiver) && h("button", { type: "button", onclick: () => send(item, "withdraw") }, "Withdraw the answer")),
    answer.action && h(".toolbar", { "data-key": "fields" },
      labeled("Initials", h("input.initials", { required: true, ...bound(answer, "by") })),
      answer.action === "waive" && labeled("Granted by document", h("input", { required: true, placeholder: "Variation 14", ...bound(answer, "reference") })),
      labeled(NOTES[answer.action], h("input", { required: true, placeholder: ["yes", "no"].includes(answer.action) && "sheet M-4", ...bound(answer, "note") })),
      h("button.primary", count > 1 ? `Save ${count} answers` : "Save")),
    errorLine(answer.error), alike.length && alikeList(),
    h("p.keys", h("kbd", "↓"), h("kbd", "↑"), " move ", h("kbd", "D"), " next discipline ", h("kbd", "Enter"), " save ", h("kbd", "Esc"), " leave the field"),
    h("p.quiet", "An answer is stamped with today's date and the inputs under it, and lapses if they change."));
}
