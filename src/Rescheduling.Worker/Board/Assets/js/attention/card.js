import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge, paged } from '../lib/parts.js';
import { number } from '../lib/words.js';

/** @import { Child } from '../lib/dom.js' */

/**
 * A list of concerns. With none, it shrinks to one reassuring line.
 * @type {(title: string, total: number, allClear: string, ...body: Child[]) => HTMLElement}
 */
export const card = (title, total, allClear, ...body) => h('section', { class: ['card', total === 0 && 'clear'], 'aria-label': title },
  h('header', {}, h('h2', {}, title), total > 0 ? badge(number(total), 'warn') : h('p', { class: 'effect good' }, icon('check'), allClear)),
  total > 0 && body);

/** @type {(main: Child, aside?: Child) => HTMLElement} */
export const cell = (main, aside) => h('td', {}, main, aside && h('small', {}, aside));

/**
 * @template Item
 * @param {string[]} headings
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement[]} cellsOf
 * @returns {HTMLElement[]}
 */
export function table(headings, items, cellsOf) {
  const [body, more] = paged(h('tbody'), items, item => h('tr', {}, cellsOf(item)), 8);
  return [h('table', { class: 'list' }, h('thead', {}, h('tr', {}, headings.map(heading => h(heading ? 'th' : 'td', {}, heading)))), body), more];
}
