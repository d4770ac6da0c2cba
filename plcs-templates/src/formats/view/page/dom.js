// Makes elements. A string only ever becomes a text node, so nothing in a file is taken for markup.

/**
 * @typedef {Node | string | null | false | undefined} Child
 * @typedef {Record<string, string | number>} Attributes
 */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {number} count */
export const figure = (count) => count.toLocaleString("en");

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/**
 * @param {string} title
 * @param {(Child | Child[])[]} children
 */
export const section = (title, ...children) => html("section", { "aria-label": title }, html("h2", {}, title), ...children);

/**
 * Messages and descriptions put names and values between backticks.
 * @param {string} message
 */
export const withCode = (message) => message.split(/`([^`]+)`/).map((part, at) => (at % 2 ? html("code", {}, part) : part));

/**
 * A list that starts with some of its items, and says how many more a button will add.
 * @template T
 * @param {HTMLElement} list
 * @param {T[]} items
 * @param {number} first
 * @param {(item: T, at: number) => HTMLElement} draw
 */
export function growing(list, items, first, draw) {
  const button = html("button", { type: "button" });
  const status = html("span");
  const more = html("p", { class: "more" }, status, button);
  /** @param {number} step */
  const next = (step) => Math.min(step, items.length - list.children.length);
  /** @param {number} step */
  const grow = (step) => {
    const start = list.children.length;
    items.slice(start, start + step).forEach((item, at) => list.append(draw(item, start + at)));
    status.textContent = `${figure(list.children.length)} of ${figure(items.length)} shown`;
    button.textContent = `Show ${figure(next(STEP))} more`;
    more.hidden = list.children.length === items.length;
    return list.children[start];
  };
  button.addEventListener("click", () => focusOn(grow(STEP)));
  grow(first);
  return html("div", {}, list, more);
}

const STEP = 200;

/** @param {Element | null} element */
export function focusOn(element) {
  if (!(element instanceof HTMLElement)) return;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}
