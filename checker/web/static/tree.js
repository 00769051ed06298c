// The components, by discipline, each with its result.

import { h } from "./dom.js";
import { href, store } from "./store.js";
import { bound, dot, inWords } from "./widgets.js";

const filter = { text: "" };

// A ratio alone would look like reserve while some checks are undecided.
function standing({ status, ratio, word }) {
  if (["missing", "query", "error"].includes(status)) return word;
  return ["pass", "not_applicable"].includes(status) ? ratio : ratio || word;
}

function leaf(node) {
  const isCurrent = store.route.screen === "component" && store.route.component === node.id;
  const title = [node.title, inWords(node.kind), node.open && `${node.open} to review`].filter(Boolean).join(" · ");
  return h("a", { href: href({ screen: "component", component: node.id }), "aria-current": isCurrent && "page", title },
    dot(node), h("span.clip", node.id), h("small", { class: node.status }, standing(node)));
}

export function tree() {
  const { state, route } = store;
  const fits = (node) => `${node.id} ${inWords(node.kind)} ${node.title ?? ""} ${node.word}`.toLowerCase().includes(filter.text.toLowerCase());
  const link = (screen, text) => h("a", { href: href({ screen }), "aria-current": (route.screen ?? "overview") === screen && "page" }, text);
  const groups = state.groups.map(({ name, components }) => [name, components.filter(fits)]).filter(([, some]) => some.length);
  return h("aside.tree", { "data-key": "tree" },
    h(".fixed", link("overview", "Overview"), link("settings", "Project and rule packs"),
      h("input", { type: "search", placeholder: "Find a component", "aria-label": "Find a component", ...bound(filter, "text") })),
    h("nav", { "aria-label": "Components" }, groups.map(([name, some]) =>
      h("details", { open: true, "data-key": name }, h("summary", name, h("span.count", `${some.length}`)), some.map(leaf)))),
    state.editable && h(".fixed", link("addition", "+ Add a component")));
}
