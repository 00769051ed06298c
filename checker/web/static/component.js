// One component: its form beside its results.

import { calculation, loadCalculation } from "./calculation.js";
import { h } from "./dom.js";
import { drawingsOf, loadDrawings } from "./drawings.js";
import { canEdit } from "./fields.js";
import { componentForm } from "./form.js";
import { setTrial } from "./header.js";
import { ask, complain, href, notify, rowHref, store, write } from "./store.js";
import { badge, empty, firstFew, fold, inWords, movement, ratio, sentence } from "./widgets.js";

const MOVED_SHOWN = 5;
let lastPlace = "";

function result(row, data) {
  const isOpen = data.calculation && row.rule === data.calculation.rule;
  const link = isOpen ? href({ screen: "component", component: row.component }) : rowHref(row);
  return h(".result", { "data-key": row.rule || row.title, class: isOpen && "open" },
    h("a.line", { href: link, "aria-expanded": `${!!isOpen}` }, badge(row),
      h("span.what", h("span", row.title, row.governs && h("span.tag", "governs")), h("small", [row.citation, row.outcome].filter(Boolean).join(" · "))),
      ratio(row)),
    isOpen && calculation(data.calculation));
}

function moved(rows) {
  const line = (row) => h("a.line.moved", { href: rowHref(row) }, h("span.what", h("span", h("b", row.component), " ", row.title)), movement(row.before, row));
  return h("section.moves", { "data-key": "moves" }, h("h3", "What the trial moves"), firstFew(rows.map(line), MOVED_SHOWN),
    !rows.length && empty("No result moves."));
}

function results(data, drawings) {
  const rowsOf = (test) => data.rows.filter(test).map((row) => result(row, data));
  const isIdle = (row) => ["not_applicable", "superseded"].includes(row.status);
  const [checks, reviews, idle] = [rowsOf((row) => !isIdle(row) && row.status !== "review"), rowsOf((row) => row.status === "review"), rowsOf(isIdle)];
  return [
    store.trial?.length && moved(data.moved),
    checks, !checks.length && empty("No computed check applies."),
    reviews.length && [h("h3", { "data-key": "reviews" }, "For a person to review"), reviews],
    idle.length && fold("Rules that do not apply", idle.length, idle),
    drawings.length && [h("h3", { id: "drawings", "data-key": "drawings" }, "Drawings"), drawings],
  ];
}

const goQuietly = (route) => () => history.replaceState(null, "", href(route));

function menu({ id }) {
  const rename = () => {
    const name = prompt(`A new id for ${id}. The inputs that name it follow.`, id)?.trim();
    if (name) write("rename", { component: id, name }, goQuietly({ screen: "component", component: name })).catch(complain);
  };
  const copy = () => {
    const name = prompt(`An id for the copy of ${id}.`, `${id}-copy`)?.trim();
    if (name) write("add", { component: id, name }, goQuietly({ screen: "component", component: name })).catch(complain);
  };
  const remove = () => write("remove", { component: id }, goQuietly({}))
    .then(() => notify(`Removed ${id}, with its answers and the inputs that named it. Undo brings it back.`, "review"), complain);
  return h("details.menu", h("summary", { "aria-label": "More" }, "⋯"), h(".items", h("button", { onclick: rename }, "Rename"), h("button", { onclick: copy }, "Copy"), h("button", { onclick: remove }, "Remove")));
}

export const component = {
  hasTree: true,
  async load(route) {
    const data = await ask("component", { component: route.component });
    if (data.rows.some((row) => row.rule === route.rule)) data.calculation = await loadCalculation(route);
    return data;
  },
  shown() {
    loadDrawings(store.route.component);
    if (lastPlace === location.hash) return;
    lastPlace = location.hash;
    document.querySelector(".result.open")?.closest("details")?.setAttribute("open", "");
    for (const selector of [".result.open", ".tree nav [aria-current]"]) document.querySelector(selector)?.scrollIntoView({ block: "nearest" });
  },
  draw(data) {
    const drawings = drawingsOf(data.id);
    const toDrawings = () => document.getElementById("drawings").scrollIntoView({ block: "start" });
    return h("main.component",
      h(".heading",
        h("div", h("h1", data.id, data.title && h("span.quiet", ` ${data.title}`)), h("p.quiet", `${data.about || `${sentence(inWords(data.kind))}.`} ${data.place}`)),
        drawings.length && h("button", { "data-key": "to-drawings", onclick: toDrawings }, "Drawings", h("span.count", `${drawings.length}`)),
        !store.trial && h("button", { title: "Change values and see what moves, without saving", onclick: () => setTrial([]) }, "Try values"),
        store.state.editable && !store.trial && data.kind !== "bridge" && menu(data)),
      h("section.pane.inputs", { "aria-label": "Inputs", "data-key": "inputs" },
        !canEdit() && h("p.hint", "To change these, edit the file in its own program and save. To see what a change would do, choose Try values."),
        componentForm(data)),
      h("section.pane.results", { "aria-label": "Results", "data-key": "results" }, results(data, drawings)));
  },
};
