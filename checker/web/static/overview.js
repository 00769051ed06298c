// The bridge on one screen: the verdict, the drive train, what needs attention and what has the least reserve.

import { h } from "./dom.js";
import { drawingsOf, loadDrawings } from "./drawings.js";
import { ask, href, nodes, rowHref, store } from "./store.js";
import { train } from "./train.js";
import { card, counted, empty, firstFew, fold, rowLink, table } from "./widgets.js";

const FINDINGS_SHOWN = 8;

function findings({ findings: rows, wanting }) {
  const line = (row) => rowLink(row, row.outcome, row.part ? href({ screen: "addition", part: row.part }) : rowHref(row));
  const lacking = ({ component, checks, names }) => rowLink({ component, status: "missing", word: "missing", title: `has ${counted(checks, "check")} waiting for inputs` }, names.join(", "));
  const isUnmet = (row) => ["fail", "error"].includes(row.status);
  const { open } = store.state;
  return card("Needs attention",
    firstFew([...rows.filter(isUnmet).map(line), ...wanting.map(lacking), ...rows.filter((row) => !isUnmet(row)).map(line)], FINDINGS_SHOWN),
    open && h("a.line", { href: href({ screen: "review" }) }, h("span.badge.review", "review"),
      h("span.what", h("b", `${open} to answer`), h("small", "Questions that a person decides from the plans")), h("span.go", "Open the queue →")),
    !rows.length && !wanting.length && !open && empty("Nothing."));
}

function firstSteps() {
  return card("This project has no components yet",
    h("p.quiet", "Add the parts of the bridge one by one. Each opens as a form, and its checks run as you fill it in."),
    store.state.editable && h("a.button.primary", { href: href({ screen: "addition" }) }, "Add a component"));
}

function drawingCard(component) {
  const [first] = drawingsOf(component);
  return first && card("", h(".spread", h("h2", component), h("a", { href: href({ screen: "component", component }) }, "Open it →")), first);
}

export const overview = {
  hasTree: true,
  load: () => ask("overview"),
  shown: (data) => data?.pictured && loadDrawings(data.pictured),
  draw(data) {
    const { state, route } = store;
    const lists = Object.entries(data.lists).filter(([, lines]) => lines.length);
    return h("main.overview",
      h(".heading",
        h("div", h("h1", state.name), h("p.quiet", route.project)),
        h(".tallies", { title: data.counts }, state.counts.map((each) => h(".tally", { class: each.status }, h("b", `${each.count}`), each.word)))),
      !state.editable && h("p.hint", "This file is never rewritten: edit it in its own program and save, and this page follows. Answers go in a file beside it."),
      nodes().length === 1 && firstSteps(),
      data.chains.slice(0, 1).map((chain) => card(`From ${chain.ends[0]} to ${chain.ends[1]}`, train(chain))),
      (nodes().length > 1 || data.findings.length) && h(".pair", h("div", findings(data), drawingCard(data.pictured)), card("Least reserve", data.weakest.map((row) => rowLink(row, "")), !data.weakest.length && empty("No check of capacity has been decided."))),
      data.chains.slice(1).map((chain) => card(`From ${chain.ends[0]} to ${chain.ends[1]}`, train(chain))),
      data.summaries.map((each) => card(each.title, table(each.head, each.rows, each.right), h("p.quiet", each.remarks))),
      card("What the verdict rests on",
        data.description && h("p", data.description), h("p.quiet", `${data.counts}. ${data.answers}`), h("p.quiet", `Under ${data.packs.join(", ")}.`),
        lists.map(([title, lines]) => fold(title, lines.length, h("ul", lines.map((line) => h("li", line))))),
        h("p.quiet", data.limits)));
  },
};
