// The project's own settings, and adding a component to it.

import { h } from "./dom.js";
import { fieldRow } from "./fields.js";
import { ask, href, nodes, store, write } from "./store.js";
import { bound, card, empty, errorLine, inWords, labeled, onSubmit, sentence } from "./widgets.js";

export const settings = {
  hasTree: true,
  load: () => ask("settings"),
  draw: (data) => h("main.narrow.settings", h("h1", "Project and rule packs"), card("", data.fields.map((field) => fieldRow("", field)))),
};

const adding = { filter: "", kind: "", id: "", error: "" };

function choose(kind) {
  const taken = new Set(nodes().map((node) => node.id));
  const stem = kind.replaceAll("_", "-");
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number += 1;
  Object.assign(adding, { kind, id: `${stem}-${number}`, error: "" });
  store.draw();
  document.getElementById("new-id")?.select();
}

async function add() {
  const name = adding.id.trim();
  try {
    await write("add", { name, kind: adding.kind }, () => history.replaceState(null, "", href({ screen: "component", component: name })));
    Object.assign(adding, { filter: "", kind: "", id: "", error: "" });
  } catch (error) {
    adding.error = error.message;
    store.draw();
  }
}

export const addition = {
  hasTree: true,
  load: () => ask("kinds"),
  shown() {
    const { kind, part } = store.route;
    if (!kind) return;
    history.replaceState(null, "", href({ screen: "addition", part }));
    adding.filter = inWords(kind);
    choose(kind);
  },
  draw({ kinds }) {
    const fitting = kinds.filter(({ kind, about }) => `${inWords(kind)} ${about}`.toLowerCase().includes(adding.filter.toLowerCase()));
    const tile = ({ kind, about }) =>
      h("button.tile", { "aria-pressed": `${kind === adding.kind}`, onclick: () => choose(kind) }, h("b", sentence(inWords(kind))), h("small", about));
    return h("main.addition",
      h("h1", "Add a component"),
      store.route.part && h("p.hint", `The bridge needs its ${inWords(store.route.part)}. Add it here, or excuse it in the review queue. If it is listed already, fill in the input that links it.`),
      h("form.card.toolbar", onSubmit(add),
        labeled("Kind", h("input", { type: "search", placeholder: "Find a kind", ...bound(adding, "filter") })),
        labeled("Id, as the plans mark it", h("input", { id: "new-id", ...bound(adding, "id") })),
        h("button.primary", { disabled: !adding.kind || !adding.id.trim() }, adding.kind ? `Add the ${inWords(adding.kind)}` : "Choose a kind"),
        errorLine(adding.error)),
      h(".tiles", fitting.map(tile)),
      !fitting.length && empty("The project's rule packs have no such kind."),
      h("p.quiet", "These are the kinds that the project's rule packs check. ", h("a", { href: href({ screen: "settings" }) }, "Add a pack"), " for others."));
  },
};
