import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { paged } from '../lib/parts.js';
import { number } from '../lib/words.js';

/** @import { Child } from '../lib/dom.js' */
/** @typedef {{ tile: HTMLElement, list: HTMLElement | null }} Card */

/**
 * One kind of concern: a tile with its count for the top of the page, and its list if there are any.
 * @type {(title: string, total: number, summary: string, ...body: Child[]) => Card}
 */
export function card(title, total, summary, ...body) {
  const heading = h('h2', { tabindex: -1 }, title);
  const list = total > 0 ? h('section', { class: 'card', 'aria-label': title }, h('header', {}, heading), body) : null;
  const goToList = () => {
    list?.scrollIntoView();
    heading.focus();
  };
  const content = [h('span', {}, title), h('b', {}, number(total)), h('span', { class: ['effect', list ? 'warn' : 'good'] }, icon(list ? 'alert' : 'check'), summary)];
  return { list, tile: list ? h('button', { type: 'button', class: 'card tile', 'data-key': title, onclick: goToList }, content) : h('div', { class: 'card tile' }, content) };
}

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
  const [body, more] = paged(h('tbody'), items, item => h('tr', {}, cellsOf(item)), 5);
  return [h('table', { class: 'list' }, h('thead', {}, h('tr', {}, headings.map(heading => h(heading ? 'th' : 'td', {}, heading)))), body), more];
}
