// What the page holds, and how it talks to the server. Nothing here outlives the page: the file is the truth.

export const store = {
  route: {}, // project, screen, component, rule, tab
  state: null, // the verdict, the tree and the version
  trial: null, // while values are being tried, the entries that are not saved
  notice: null,
  draw() {},
  async refresh() {},
};

const ended = (text) => (/[.?]$/.test(text) ? text : `${text}.`);

export class Refusal extends Error {
  constructor(problems, status) {
    super(problems.map(({ message, fix }) => ended(message) + (fix ? ` ${fix[0].toUpperCase()}${ended(fix.slice(1))}` : "")).join(" "));
    this.status = status;
  }
}

export async function fetched(address, options) {
  let response;
  try {
    response = await fetch(address, options);
  } catch {
    throw new Refusal([{ message: "The workbench has stopped", fix: "run bridgecheck serve again" }], 0);
  }
  if (response.ok) return response;
  const fallback = { problems: [{ message: "The workbench refused this", fix: "open the address that it printed" }] };
  throw new Refusal((await response.json().catch(() => fallback)).problems, response.status);
}

export async function ask(action, fields = {}) {
  const body = JSON.stringify({ project: store.route.project ?? "", entries: store.trial ?? [], ...fields });
  return (await fetched(`api/${action}`, { method: "POST", body })).json();
}

let lastInLine = Promise.resolve();

// Changes go one at a time, each on the version that the one before it left.
export function inTurn(work) {
  const done = lastInLine.then(work);
  lastInLine = done.catch(() => {});
  return done;
}

// `fields` may be a function, for what is known only when the change's turn comes.
export function write(action, fields = {}, whenSaved = () => {}) {
  return inTurn(async () => {
    try {
      const state = await ask(action, { version: store.state.version, entries: [], ...(typeof fields === "function" ? fields() : fields) });
      whenSaved();
      await store.refresh(state);
      if (state.left_behind?.length) notify(`${state.left_behind.join(", ")} shared this value in the file. It was not changed there.`, "advisory");
    } catch (error) {
      if (error.status) await store.refresh();
      throw error;
    }
  });
}

// Saves some values; or, in a trial, only tries them.
export function enter(entries) {
  if (!store.trial) return write("enter", { entries });
  return inTurn(async () => {
    const trial = [...store.trial, ...entries];
    const state = await ask("state", { entries: trial });
    store.trial = trial;
    await store.refresh(state);
  });
}

export function notify(text, tone = "fail") {
  const notice = (store.notice = { text, tone });
  store.draw();
  setTimeout(() => store.notice === notice && ((store.notice = null), store.draw()), ["fail", "advisory"].includes(tone) ? 12000 : 3500);
}

export const complain = (error) => notify(error.message);

export function href(route) {
  const given = Object.entries({ project: store.route.project, ...route }).filter(([, value]) => value);
  return `#${new URLSearchParams(given)}`;
}

export const go = (route) => (location.hash = href(route));
export const rowHref = (row) => href({ screen: "component", component: row.component, rule: row.rule });
export const nodes = () => store.state.groups.flatMap((group) => group.components);
