// Audit: what governs, and a search of the rules. The comparisons are in revision.js.

import { h } from "./dom.js";
import { editions, submittal } from "./revision.js";
import { ask, complain, href, rowHref, store } from "./store.js";
import { badge, card, conditions, counted, empty, ratio, rowLink } from "./widgets.js";

const governs = {
  title: "What governs",
  load: () => ask("governs"),
  draw({ rows }) {
    const why = (row) => [row.why, row.unchecked && `${counted(row.unchecked, "rule")} could not be checked, and might govern.`, ...new Set(row.set_aside)].filter(Boolean).join(" ");
    return card("The clause that governs each component", rows.map((row) => rowLink(row, why(row))), !rows.length && empty("No check has been decided."));
  },
};

const search = { text: "", everywhere: false, found: null, turn: 0 };

async function find() {
  const turn = ++search.turn;
  const found = search.text.trim() ? await ask("search", { text: search.text, kind: search.everywhere ? "all" : "" }) : null;
  if (turn === search.turn) search.found = found;
}

let waiting;
function findSoon(changes) {
  Object.assign(search, changes);
  clearTimeout(waiting);
  waiting = setTimeout(() => find().then(store.draw, complain), 200);
}

function rule(found) {
  const use = (row) => h("a.chip", { href: rowHref(row) }, badge(row), row.component, row.bar != null && ratio(row));
  return card("", h("p.kicker", found.citation), h("h3", found.title), h("p", found.statement), conditions(found.conditions),
    h(".chips", found.rows.map(use)), h("p.quiet", `${found.rule} · ${found.about}`));
}

const rules = {
  title: "Search the rules",
  load: find,
  draw() {
    const { found } = search;
    return [
      h(".card.toolbar",
        h("input.wide", { type: "search", "aria-label": "Search the rules", placeholder: "Words, a symbol or an article: brake torque, S_H, 6.7.4", value: search.text, oninput: (event) => findSoon({ text: event.target.value }) }),
        h("label.check", h("input", { type: "checkbox", checked: search.everywhere, onchange: (event) => findSoon({ everywhere: event.target.checked }) }), "Every pack, not only those in force")),
      found && h("p.quiet", counted(found.count, "rule") + (found.count > found.rules.length ? `; the first ${found.rules.length} are shown` : "")),
      found?.rules.map(rule),
    ];
  },
};

const TABS = { governs, rules, editions, submittal };
const tabOf = (route) => TABS[route.tab] ?? governs;

export const audit = {
  load: (route) => tabOf(route).load(),
  draw(data) {
    const link = ([tab, each]) => h("a", { href: href({ screen: "audit", tab }), "aria-current": each === tabOf(store.route) && "page" }, each.title);
    return h("main.narrow.audit", h("nav.tabs", Object.entries(TABS).map(link)), tabOf(store.route).draw(data));
  },
};
