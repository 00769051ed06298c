// Opens a project of the folder, or starts one.

import { h } from "./dom.js";
import { ask, go, href, store } from "./store.js";
import { bound, card, empty, errorLine, labeled, onSubmit, sentence } from "./widgets.js";

const STARTS = [
  ["type", "A type of bridge", "Its usual parts, to fill in"],
  ["example", "An example", "A finished model to learn from"],
  ["empty", "Empty", "Add components one by one"],
];
const wanted = { name: "", start: "type", type: "", example: "", empty: "", suffix: "yaml", error: "", isBusy: false };

async function create() {
  wanted.isBusy = true;
  store.draw();
  try {
    const { project } = await ask("start", { name: wanted.name, kind: wanted.start, names: [wanted[wanted.start], wanted.suffix] });
    Object.assign(wanted, { name: "", error: "" });
    go({ project });
  } catch (error) {
    wanted.error = error.message;
  }
  wanted.isBusy = false;
  store.draw();
}

function choice(data) {
  const [label, options] = {
    type: ["Type", data.types.map(({ id, name }) => [id, sentence(name)])],
    example: ["Example", data.examples.map(({ id, name }) => [id, name])],
    empty: ["Rule pack", data.packs.map(({ id, name }) => [id, `${id}: ${name}`])],
  }[wanted.start];
  wanted[wanted.start] ||= (options.find(([id]) => /^bascule$|^aashto-movable/.test(id)) ?? options[0])[0];
  return labeled(label, h("select", bound(wanted, wanted.start), options.map(([value, text]) => h("option", { value }, text))));
}

export const start = {
  load: () => ask("folder"),
  draw(data) {
    const tile = ([id, name, about]) =>
      h("button.tile", { type: "button", "aria-pressed": `${id === wanted.start}`, onclick: () => ((wanted.start = id), store.draw()) }, h("b", name), h("small", about));
    const file = (project) => h("a.file", { href: href({ project }) }, h("code", project.split(".").pop().toUpperCase()), h("span.clip", project));
    return h("main.start",
      h("h1", "Check a bridge against its specifications"),
      h("p.quiet", "Every number has a trail. Your project stays a plain file on this computer."),
      h(".pair",
        card("Open a project", h("p.quiet", data.folder), h(".files", data.projects.map(file)), !data.projects.length && empty("This folder has no projects yet.")),
        card("Start a project", h("form.stack", onSubmit(create),
          labeled("Name", h("input", { placeholder: "SR 44 over the Indian River", required: true, ...bound(wanted, "name") })),
          h(".tiles", STARTS.map(tile)), choice(data),
          labeled("Inputs are edited", h("select", bound(wanted, "suffix"), h("option", { value: "yaml" }, "On this page (a YAML file)"), h("option", { value: "xlsx" }, "In Excel (a workbook)"))),
          errorLine(wanted.error), h("button.primary", { disabled: wanted.isBusy }, wanted.isBusy ? "Starting…" : "Start the project")))));
  },
};
