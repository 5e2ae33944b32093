/** @typedef {Node | string | number | false | null | undefined | any[]} Child */

/**
 * Makes an element. Strings become text nodes, never markup, and styles go through the CSSOM, which the
 * content security policy allows.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, any>} [attributes] `on…` is a listener; null and false are left out.
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined || (value === false && !name.startsWith('aria-'))) continue;
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name === 'style') Object.keys(value).forEach(property => element.style.setProperty(property, String(value[property])));
    else if (name === 'class') element.className = [value].flat().filter(Boolean).join(' ');
    else element.setAttribute(name, String(value));
  }
  element.append(...nodes(children));
  return element;
}

/**
 * Replaces an element's children. The focus returns to the child with the same `data-key`.
 * @param {Element} parent
 * @param {Child[]} children
 * @returns {void}
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.getAttribute('data-key') : null;
  parent.replaceChildren(...nodes(children));
  if (focused) /** @type {HTMLElement | null} */ (parent.querySelector(`[data-key="${CSS.escape(focused)}"]`))?.focus({ preventScroll: true });
}

/**
 * Makes a check that is true on its first call and whenever an argument differs from the call before.
 * @returns {(...inputs: unknown[]) => boolean}
 */
export function changeDetector() {
  /** @type {unknown[] | null} */
  let last = null;
  return (...inputs) => {
    const differs = last?.length !== inputs.length || inputs.some((input, index) => input !== last?.[index]);
    last = inputs;
    return differs;
  };
}

/** @type {(children: Child[]) => (Node | string)[]} */
const nodes = children => children.flat(8).filter(child => child !== false && child !== null && child !== undefined).map(child => (child instanceof Node ? child : String(child)));
