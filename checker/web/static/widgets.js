// The small pieces that every screen uses. A status always has its word or its shape as well as its color.

import { h, math } from "./dom.js";
import { rowHref, store } from "./store.js";

const BAR_FULL_AT = 1.25;

export const badge = (row) => h("span.badge", { class: row.status }, row.word);
export const dot = (row) => h("span.dot", { class: row.status, title: row.word, role: "img", "aria-label": row.word });
export const counted = (count, noun, plural = `${noun}s`) => `${count} ${count === 1 ? noun : plural}`;
export const inWords = (name) => name.replaceAll("_", " ");
// A symbol keeps its case.
export const sentence = (text) => (text ?? "").replace(/^[a-z](?![a-z]*_)(?=[a-z]|\s[a-z])|^a(?= [A-Z][a-z])/, (first) => first.toUpperCase());
export const empty = (text) => h("p.empty", text);
export const busy = (text) => h("p.empty.busy", { role: "status" }, text);
export const errorLine = (text) => text && h("p.error-line", { role: "alert" }, text);

export function ratio(row) {
  if (row.bar == null) return h("span.ratio");
  const fill = h("i", { width: `${(100 * Math.min(Math.max(row.bar, 0), BAR_FULL_AT)) / BAR_FULL_AT}%` });
  const about = row.is_capacity === false ? "No measure of reserve" : "Demand over capacity";
  return h("span.ratio", { class: `${row.status}${row.is_capacity === false ? " minor" : ""}`, title: about },
    h("span.bar", fill), h("b", row.ratio));
}

export const card = (title, ...content) => h("section.card", title && h("h2", title), content);
export const fold = (title, count, ...content) =>
  h("details.fold", { "data-key": title }, h("summary", title, count != null && h("span.count", `${count}`)), content);

export const firstFew = (lines, most) => [lines.slice(0, most), lines.length > most && fold("More", lines.length - most, lines.slice(most))];

// A row of any component, which leads to its calculation.
export function rowLink(row, detail = row.outcome, link = rowHref(row)) {
  return h("a.line", { href: link }, badge(row),
    h("span.what", h("span", h("b", row.component), " ", row.title), h("small", [row.citation, detail].filter(Boolean).join(" · "))),
    ratio(row));
}

export function movement(before, after) {
  const side = (row) => (row ? h("span.badge", { class: row.status }, `${row.word} ${row.ratio}`.trim()) : h("span.badge", "none"));
  return h("span.movement", side(before), "→", side(after));
}

export const conditions = (found) =>
  found.map(({ title, lines }) => h(".condition", h("h4", title), lines.map((line) => h(".equation", math(line)))));

export function table(head, rows, right = []) {
  const cells = (tag, row) => h("tr", row.map((cell, at) => h(tag, { class: right.includes(at) && "right" }, cell)));
  return h("table", h("thead", cells("th", head)), h("tbody", rows.map((row) => cells("td", row))));
}

// Attributes that tie an input to `holder[name]`.
export const bound = (holder, name) => ({
  value: holder[name] ?? "",
  oninput(event) {
    holder[name] = event.target.value;
    store.draw();
  },
});

export const labeled = (label, control) => h("label.labeled", h("span", label), control);
export const onSubmit = (work) => ({ onsubmit: (event) => (event.preventDefault(), work()) });
