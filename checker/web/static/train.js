// A chain of components, such as a drive train, drawn link by link and colored by result.

import { h } from "./dom.js";
import { href, nodes } from "./store.js";
import { dot, inWords } from "./widgets.js";

// Outlines on an axis at y = 28, chosen by a word of the kind's name. Any other kind is a plain box.
const OUTLINES = [
  [/motor$|engine|generator|source/, "M10 12h36a4 4 0 0 1 4 4v24a4 4 0 0 1-4 4H10a4 4 0 0 1-4-4V16a4 4 0 0 1 4-4zM14 20h28M14 28h28M14 36h28M14 44l-3 6h34l-3-6M22 12V7h12v5"],
  [/coupling/, "M15 21h8v14h-8zM41 21h8v14h-8zM23 13h8v30h-8zM33 13h8v30h-8z"],
  [/brake/, "M32 14a14 14 0 1 0 .01 0zM32 25a3 3 0 1 0 .01 0zM17 13l-3-3a25 25 0 0 0 0 36l3-3a21 21 0 0 1 0-30zM47 13l3-3a25 25 0 0 1 0 36l-3-3a21 21 0 0 0 0-30z"],
  [/reducer/, "M12 8h40a3 3 0 0 1 3 3v35H9V11a3 3 0 0 1 3-3zM5 46h54v4H5zM20 33a5 5 0 1 1 .01 0zM37 40a12 12 0 1 1 .01 0zM37 30a2 2 0 1 1 .01 0z"],
  [/shaft|trunnion$/, "M2 24h12v8H2zM50 24h12v8H50zM14 21h36v14H14zM24 28h16"],
  [/gear/, "M28 7h8l1 5 4 2 4-3 5 6-3 4 1 4h5v7l-5 1-2 4 3 4-6 5-4-3-3 1-1 5h-8l-1-5-3-1-4 3-6-5 3-4-2-4-5-1v-7h5l1-4-3-4 5-6 4 3 4-2zM32 34a6 6 0 1 1 .01 0z"],
  [/leaf/, "M3 35l8 13 13-8 2-7L62 5l-2-3zM17 29a3 3 0 1 0 .01 0zM27 21l6 6 3-11 7 4 2-10 6 3"],
  [/span/, "M3 36l10-18h38l10 18zM13 18l9 18 10-18 10 18 9-18"],
  [/cable|line|rope/, "M6 25h10v6H6zM48 25h10v6H48zM16 22h32v12H16zM22 22l4 12M30 22l4 12M38 22l4 12"],
  [/./, "M17 12h30a3 3 0 0 1 3 3v26a3 3 0 0 1-3 3H17a3 3 0 0 1-3-3V15a3 3 0 0 1 3-3z"],
];

const figure = (node) => (node.status === "pass" ? node.ratio || "pass" : `${node.word} ${node.ratio}`);

export function train(chain) {
  const byId = new Map(nodes().map((node) => [node.id, node]));
  const anchor = (node) => ({ class: node.status, href: href({ screen: "component", component: node.id }), title: `${node.id}: ${inWords(node.kind)}, ${node.word}` });
  const fitted = (id) => {
    const node = byId.get(id);
    return h("a.fitted", anchor(node), dot(node), h("span", id));
  };
  const link = (id) => {
    const node = byId.get(id);
    const outline = OUTLINES.find(([pattern]) => pattern.test(node.kind))[1];
    const glyph = h("svg", { viewBox: "0 0 64 56", "aria-hidden": "true" }, h("path", { d: outline }));
    return h("li", h("a.link", anchor(node), glyph, h("b", figure(node)), h("span", id)));
  };
  return [
    chain.runs.map((run) => [run.from && h("h4", `From ${run.from}`), h("ol.train", run.links.map(link))]),
    h(".fittings", Object.entries(chain.fitted).map(([id, ids]) => h("div", id && h("small", `On ${id}`), ids.map(fitted)))),
  ];
}
