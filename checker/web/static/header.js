// The bar at the top: the screens, the verdict, undo and the reports.

import { h } from "./dom.js";
import { complain, fetched, href, inTurn, notify, store, write } from "./store.js";
import { counted } from "./widgets.js";

const REPORTS = [
  ["pdf", "Calculation package", "to sign and submit"],
  ["html", "Web page", "one file, with filters"],
  ["xlsx", "Excel workbook", "with the checklist and comment log"],
  ["csv", "Table of results", "one row for each check"],
  ["json", "Data", "for programs, and as a baseline"],
];

export async function download(form, baseline) {
  const { project } = store.route;
  notify("Preparing the report…", "review");
  try {
    const response = await fetched(`report/${form}?${new URLSearchParams({ project, ...(baseline && { baseline }) })}`);
    const name = `${project.split("/").pop().replace(/\.\w+$/, "")}-report.${form}`;
    const link = h("a", { href: URL.createObjectURL(await response.blob()), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    notify(`Downloaded ${name}${store.trial?.length ? ", without the values that you are trying" : ""}.`, "pass");
  } catch (error) {
    complain(error);
  }
}

export function takeBack(action) {
  const label = store.state[action];
  if (!label || store.trial) return;
  write(action).then(() => notify(`${action === "undo" ? "Undid" : "Redid"} ${label}.`, "pass"), complain);
}

function history(action, word) {
  const label = store.state[action];
  const title = label ? `${word} ${label}` : `Nothing to ${action}`;
  return h("button.plain", { disabled: !label || !!store.trial, title, onclick: () => takeBack(action) }, word);
}

function reports() {
  const item = ([form, name, about]) =>
    h("button", { onclick: () => download(form) }, h("code", form.toUpperCase()), h("span", name, h("small", about)));
  return h("details.menu", h("summary", "Download"), h(".items", REPORTS.map(item)));
}

export function header() {
  const { state, route } = store;
  const brand = h("a.brand", { href: "#screen=start", title: "Open or start a project" }, h("img", { src: "icon.svg", alt: "" }), "bridgecheck");
  if (!state?.name) return h("header.top", brand, state && [h("span.spacer"), history("undo", "Undo")]);
  const current = ["review", "audit"].includes(route.screen) ? route.screen : "overview";
  const tab = (screen, ...label) => h("a", { href: href({ screen }), "aria-current": screen === current && "page" }, label);
  return h("header.top", brand,
    h("nav", tab("overview", "Bridge"), tab("review", "Review", state.open && h("span.count", `${state.open}`)), tab("audit", "Audit")),
    h("span.spacer"),
    h("a.verdict", { class: state.verdict, href: href({}), title: state.headline }, store.trial?.length && "In this trial: ", state.headline),
    history("undo", "Undo"), history("redo", "Redo"), reports());
}

export const setTrial = (trial) => inTurn(() => ((store.trial = trial), store.refresh()));

export function trialBar() {
  const tried = [...new Map(store.trial.map((entry) => [`${entry.component}.${entry.name}`, entry.value]))];
  const listed = tried.map(([name, value]) => (typeof value === "string" ? `${name} = ${value}` : name)).join(", ");
  const keep = () => write("enter", () => ({ entries: store.trial ?? [] }), () => (store.trial = null)).catch(complain);
  return h(".banner.trial", { "data-key": "trial" },
    h("b", tried.length ? `Trying ${counted(tried.length, "value")}` : "Trying values"),
    h("span.clip", listed || "Change any input to see what moves. Nothing is saved."),
    store.state.editable && h("button.primary", { disabled: !tried.length, onclick: keep }, "Keep"),
    h("button", { onclick: () => setTrial(null) }, "Discard"));
}
