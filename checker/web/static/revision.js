// Revision: what another edition or an amendment would do, and what has changed since a submittal.

import { h } from "./dom.js";
import { download } from "./header.js";
import { ask, complain, href, notify, rowHref, store } from "./store.js";
import { busy, card, empty, errorLine, fold, labeled, movement, sentence, table } from "./widgets.js";

let compared = {};
const basis = () => JSON.stringify([store.route.project, store.state.version]);

async function compare(offer) {
  const mine = (compared = { offer, basis: basis() });
  store.draw();
  Object.assign(mine, await ask("diff", { name: offer.before, text: offer.after }).catch((error) => ({ error: error.message })));
  store.draw();
}

function ruleChange(change) {
  const sides = change.differences.map(({ name, before, after }) => [name, h("code", before ?? ""), h("code", after ?? "")]);
  return h(".change", h("p", h("span.tag", change.change), ` ${change.article ?? ""} `, h("b", change.title)), change.note && h("p.quiet", change.note),
    sides.length && table(["Part", "Before", "After"], sides));
}

function comparison({ offer, summary, error, verdicts, movements, rules, not_compared }) {
  if (!summary) return card("", errorLine(error) || busy("Checking the project under both…"));
  const line = ({ before, after, causes, needs }) => {
    const row = after ?? before;
    const why = [row.citation, causes.length && `what differs: ${causes.join(", ")}`, needs.length && `needs ${needs.join(", ")}`];
    return h("a.line.moved", { href: rowHref(row) }, h("span.what", h("span", h("b", row.component), " ", row.title), h("small", why.filter(Boolean).join(" · "))), movement(before, after));
  };
  const [before, after] = verdicts.map((verdict) => verdict && { status: verdict, word: verdict, ratio: "" });
  return card("",
    h(".spread", h("h2", offer.amends ? `With ${offer.after} added` : `${offer.after} in place of ${offer.before}`), before && movement(before, after)),
    h("p.quiet", summary), errorLine(not_compared), movements.map(line), !movements.length && !not_compared && empty("No result moves."),
    rules.length && fold("Rules that differ", rules.length, rules.map(ruleChange)),
    h("p.quiet", "Nothing was changed. To adopt it, name it under ", h("a", { href: href({ screen: "settings" }) }, "Project and rule packs"), "."));
}

export const editions = {
  title: "Editions and amendments",
  load: () => ask("revisions"),
  draw({ offers }) {
    const isCurrent = compared.basis === basis();
    const option = (offer) => h("option", { value: `${offers.indexOf(offer)}` }, offer.amends ? `Add ${offer.after} to ${offer.before}: ${offer.title}` : `${offer.before} → ${offer.after}: ${offer.title}`);
    const chosen = isCurrent ? offers.findIndex(({ before, after }) => before === compared.offer.before && after === compared.offer.after) : -1;
    return [
      h(".card.toolbar", labeled("See which verdicts move under", h("select", { value: chosen < 0 ? "" : `${chosen}`, onchange: (event) => event.target.value && compare(offers[event.target.value]) },
        h("option", { value: "" }, offers.length ? "Choose an edition or an amendment" : "No other edition or amendment is installed"),
        h("optgroup", { label: "Another edition" }, offers.filter((offer) => !offer.amends).map(option)),
        h("optgroup", { label: "An amendment" }, offers.filter((offer) => offer.amends).map(option))))),
      isCurrent ? comparison(compared) : h("p.quiet", "Your own packs are offered too, if you start the workbench with --rules FOLDER."),
    ];
  },
};

let baseline = "";
let baselineOf = ""; // the project for which it was chosen

async function keep() {
  baseline = (await ask("keep_submittal")).file;
  notify(`Wrote ${baseline}.`, "pass");
  await store.refresh();
}

function since({ summary, notes, changes, error }) {
  if (error) return card("", errorLine(error));
  const cells = (change) => [h("span.badge", { class: change.status }, change.word), h("a", { href: rowHref(change) }, change.component), ...change.cells.slice(2)];
  return card("", h(".spread", h("h2", sentence(summary)), h("button", { onclick: () => download("pdf", baseline) }, "PDF with this comparison")),
    notes.map((note) => h("p.hint", note)),
    changes.length ? table(["Change", "Component", "Article", "Check", "Before", "Now"], changes.map(cells)) : empty("Nothing failed then, and nothing fails now."));
}

export const submittal = {
  title: "Since the last submittal",
  async load() {
    const { files, own } = await ask("submittals");
    if (!files.includes(baseline) || baselineOf !== store.route.project) baseline = own[0] ?? "";
    baselineOf = store.route.project;
    return { files, found: baseline && (await ask("baseline", { name: baseline }).catch((error) => ({ error: error.message }))) };
  },
  draw: ({ files, found }) => [
    h(".card.toolbar",
      labeled("Compare with", h("select", { value: baseline, disabled: !files.length, onchange: (event) => ((baseline = event.target.value), store.refresh()) },
        !baseline && h("option", { value: "" }, files.length ? "Choose a report" : "None yet"), files.map((value) => h("option", { value }, value)))),
      h("button.primary", { onclick: () => keep().catch(complain) }, "Record today's results as a submittal")),
    found ? since(found) : h("p.quiet", "No submittal of this project has been recorded. Record one when you submit, or put its JSON report in the folder and choose it."),
  ],
};
