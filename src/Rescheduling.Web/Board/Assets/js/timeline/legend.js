import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';

/** @import { IconName } from '../lib/icons.js' */

/** @type {[string, string, IconName?][]} */
const entries = [
  ['Settled', 'bar settled', 'lock'],
  ['Pinned', 'bar', 'pin'],
  ['Substitution', 'bar', 'swap'],
  ['Hire', 'bar mock', 'hire'],
  ['Changed', 'bar changed', 'changed'],
  ['Was here', 'bar former'],
  ['Unstaffed', 'bar unstaffed', 'alert'],
  ['Leave', 'band leave'],
  ['Part day', 'band reduced'],
  ['Holiday', 'band holiday'],
];

/** @returns {HTMLElement} */
export const legend = () => h('footer', { class: 'legend' },
  h('ul', { 'aria-label': 'Legend' }, entries.map(([label, classes, name]) => h('li', {}, h('span', { class: ['swatch', classes] }, name && icon(name)), label))),
  h('p', { id: 'timeline-keys' }, 'Arrow keys move, Enter explains, Escape closes.'));
