// The drawings of one component. They take longer than its results, so they follow them.

import { h } from "./dom.js";
import { ask, store } from "./store.js";

const PAUSE_MS = 600; // so that redrawing does not hold up a run of edits
let drawn = {};

const placeOf = (component) => JSON.stringify([store.route.project, component]);
const foundFor = (component) => (drawn.place === placeOf(component) ? drawn.found : []);

export async function loadDrawings(component) {
  const place = placeOf(component);
  const basis = JSON.stringify([place, store.state.version, store.trial]);
  if (drawn.basis === basis) return;
  const mine = (drawn = { basis, place, found: foundFor(component), isStale: true });
  if (mine.found.length) {
    store.draw();
    await new Promise((done) => setTimeout(done, PAUSE_MS));
  }
  if (drawn !== mine) return;
  const { drawings } = await ask("drawings", { component }).catch(() => ({ drawings: [] }));
  Object.assign(mine, { found: drawings, isStale: false });
  store.draw();
}

// As an image, a drawing can run nothing and load nothing.
export const drawingsOf = (component) => foundFor(component).map(({ caption, svg }) =>
  h("figure", { class: drawn.isStale && "stale" }, svg && h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: caption }), h("figcaption", caption)));
