// Builds elements, and brings the page up to date without disturbing the focus or the scroll.
// Text always goes in as text. Only `math` takes markup, which the server has escaped.

const SVG_TAGS = new Set(["svg", "path"]);
const dispatch = (event) => event.currentTarget.handlers[event.type]?.(event);

function listen(element, handlers) {
  element.handlers = handlers;
  for (const type in handlers) element.addEventListener(type, dispatch);
}

// h("a.big", {href, onclick}, ...children). The attributes may be left out.
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag || "div");
  const { value, checked, width, ...attributes } = children[0]?.constructor === Object ? children.shift() : {};
  const handlers = {};
  for (const [name, given] of Object.entries(attributes)) {
    if (name.startsWith("on")) handlers[name.slice(2)] = given;
    else if (name === "class") classes.push(given);
    else if (given != null && given !== false) element.setAttribute(name, given === true ? "" : given);
  }
  if (classes.some(Boolean)) element.setAttribute("class", classes.filter(Boolean).join(" "));
  listen(element, handlers);
  element.append(...children.flat(Infinity).filter(Boolean));
  element.wanted = { value, checked, width };
  setProperties(element, element.wanted);
  return element;
}

function setProperties(element, { value, checked, width }) {
  if (value !== undefined && (element.value !== value || element.tagName === "OPTION")) element.value = value;
  if (checked !== undefined) element.checked = checked;
  if (width !== undefined) element.style.width = width;
}

// A browser breaks no line inside an equation, so each piece is one of its own.
export function math(pieces) {
  const span = h("span.math");
  span.innerHTML = [pieces].flat().map((piece) => `<math>${piece}</math>`).join("<wbr>");
  return span;
}

const keyOf = (node) => node.getAttribute?.("data-key");
const isLike = (a, b) => a.nodeName === b.nodeName && keyOf(a) === keyOf(b);

function update(old, fresh) {
  if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (name !== "style" && name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  listen(old, fresh.handlers ?? {});
  show(old, [...fresh.childNodes]);
  setProperties(old, fresh.wanted ?? {});
}

// Makes `children` the content of `parent`, keeping each element that is there already.
export function show(parent, children) {
  let next = parent.firstChild;
  for (const fresh of children.filter(Boolean)) {
    let old = next;
    while (old && keyOf(fresh) && !isLike(old, fresh)) old = old.nextSibling;
    if (!old || !isLike(old, fresh)) {
      parent.insertBefore(fresh, next);
      continue;
    }
    while (next !== old) next = removed(next);
    update(old, fresh);
    next = old.nextSibling;
  }
  while (next) next = removed(next);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}
