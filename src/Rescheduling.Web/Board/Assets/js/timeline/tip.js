// One tooltip for the page, for the pointer and the keyboard alike.
import { fill, h } from '../lib/dom.js';

/** @type {WeakMap<EventTarget, string[]>} */
const tips = new WeakMap();
const tip = document.body.appendChild(h('div', { class: 'tip', hidden: true, 'aria-hidden': true }));

/**
 * @param {string[]} lines The first is the title.
 * @param {HTMLElement} element
 * @returns {HTMLElement}
 */
export function withTip(lines, element) {
  tips.set(element, lines);
  return element;
}

/** @type {(event: Event) => void} */
function show(event) {
  const owner = /** @type {HTMLElement | undefined} */ (event.composedPath().find(target => tips.has(target)));
  tip.hidden = !owner || (event.type === 'focusin' && !owner.matches(':focus-visible'));
  if (!owner || tip.hidden) return;
  const [title, ...lines] = tips.get(owner) ?? [];
  fill(tip, h('b', {}, title), lines.map(line => h('div', {}, line)));
  const box = owner.getBoundingClientRect();
  const x = event instanceof MouseEvent ? event.clientX - 16 : box.left;
  tip.style.left = `${Math.max(8, Math.min(x, innerWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${box.bottom + tip.offsetHeight + 16 > innerHeight ? box.top - tip.offsetHeight - 6 : box.bottom + 6}px`;
}

for (const type of ['pointerover', 'focusin']) document.addEventListener(type, show);
for (const type of ['wheel', 'pointerdown', 'keydown']) document.addEventListener(type, () => { tip.hidden = true; }, { capture: true, passive: true });
