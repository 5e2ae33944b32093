// The shape of one link between two bars.

/**
 * A bar's place. That of an unstaffed task is a window: its whole phase.
 * @typedef {{ left: number, right: number, top: number, bottom: number, isWindow: boolean }} Box
 */

const svgNamespace = 'http://www.w3.org/2000/svg';

/** In pixels: how far a line rises between two bars of one lane, and how far from a bar's corner it lands. */
const hop = 8;

/** In pixels: keeps a head off the outline of the selected bar. */
const clearance = 3;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {SVGElement[]} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS(svgNamespace, tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.append(...children);
  return element;
}

/**
 * A line that ends on the upper or lower edge of a bar, since a task often starts where the one before it ends.
 * @param {Box} from
 * @param {Box} to
 * @param {'after' | 'during' | null} timing
 * @returns {SVGElement[]}
 */
export function connector(from, to, timing) {
  const x = within(to, landingOf(from, to, timing));
  const downwards = from.top <= to.top;
  const y = downwards ? to.top - clearance : to.bottom + clearance;
  const path = `${departure(from, to, x)}V${y}`;
  const back = downwards ? -6 : 6;
  const head = timing === 'after' ? svg('path', { d: `M${x} ${y}l-4 ${back}h8Z` }) : svg('circle', { cx: x, cy: y, r: 3 });
  head.classList.add('head');
  return [svg('path', { class: `line ${timing ?? 'untimed'}`, d: path }), head];
}

/**
 * The sign "not equal", for a task that must have another auditor.
 * @type {(x: number, y: number) => SVGElement}
 */
export const differsSign = (x, y) => svg('g', { class: 'differs', transform: `translate(${x} ${y})` },
  svg('circle', { r: 6.5 }), svg('path', { d: 'M-3.2-1.4h6.4M-3.2 1.4h6.4M1.6-3.6l-3.2 7.2' }));

/** @type {(from: Box, to: Box, timing: string | null) => number} */
function landingOf(from, to, timing) {
  if (timing === 'during') return to.isWindow ? (from.left + from.right) / 2 : (to.left + to.right) / 2;
  return to.isWindow ? from.right + hop : to.left;
}

/** @type {(from: Box, to: Box, x: number) => string} The path as far as the point above or below the landing. */
function departure(from, to, x) {
  const middle = (from.top + from.bottom) / 2;
  const edge = from.top < to.top ? from.bottom : from.top;
  if (from.top === to.top) return `M${within(from, x)} ${from.top}v${-hop - clearance}H${x}`;
  if (from.left <= x && x <= from.right) return `M${x} ${edge}`;
  const side = x > from.right ? from.right : from.left;
  if (Math.abs(x - side) <= 2 * hop) return `M${side} ${middle}H${x}`;

  // A long line runs beside its lane, or it would strike out the bars on its way.
  return `M${side} ${middle}h${Math.sign(x - side) * 5}V${edge + Math.sign(edge - middle) * 2}H${x}`;
}

/** @type {(box: Box, x: number) => number} The nearest place that is clear of the bar's rounded corners. */
function within({ left, right }, x) {
  const inset = Math.min(hop, (right - left) / 2);
  return Math.round(Math.max(left + inset, Math.min(right - inset, x)));
}
