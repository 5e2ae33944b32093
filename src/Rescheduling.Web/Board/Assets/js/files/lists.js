// The tables that the import's preview and the page of files share.
import { cell } from '../attention/card.js';
import { h } from '../lib/dom.js';
import { badge, paged } from '../lib/parts.js';
import { capitalised, count, listed, number } from '../lib/words.js';

/** @import { Child } from '../lib/dom.js' */

const firstPage = 15;

/** @type {Record<ItemKind, [one: string, several: string]>} */
const kindNames = {
  settings: ['settings', 'settings'],
  auditor: ['person', 'people'],
  departure: ['departure', 'departures'],
  availability: ['calendar entry', 'calendar entries'],
  posting: ['posting', 'postings'],
  engagement: ['engagement', 'engagements'],
};

export const itemHeadings = ['Name', 'Kind', 'Details'];

/** @type {(item: FirmItem) => HTMLElement[]} */
export const itemCells = item => [cell(h('b', {}, item.name)), h('td', { class: 'kind' }, capitalised(kindNames[item.kind][0]))];

/** @type {(items: FirmItem[]) => string} As "The settings, 3 people and 1 engagement". */
export const kindsInWords = items => capitalised(listed([...Map.groupBy(items, item => item.kind)]
  .map(([kind, { length }]) => (kind === 'settings' ? 'the settings' : count(length, ...kindNames[kind])))));

/** @type {(title: string, hint: string, ...body: Child[]) => HTMLElement} */
export const section = (title, hint, ...body) => h('section', { class: 'card', 'aria-label': title },
  h('header', {}, h('h2', { tabindex: -1 }, title), h('p', { class: 'hint' }, hint)), body);

/**
 * @template Item
 * @param {string} title
 * @param {string} hint
 * @param {string[]} headings
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement[]} cellsOf
 * @returns {HTMLElement | null} Null without items.
 */
export function listCard(title, hint, headings, items, cellsOf) {
  if (items.length === 0) return null;
  const [body, more] = paged(h('tbody'), items, item => h('tr', {}, cellsOf(item)), firstPage);
  const head = h('thead', {}, h('tr', {}, headings.map(heading => h(heading ? 'th' : 'td', {}, heading))));
  const card = section(title, hint, h('table', { class: 'list' }, head, body), more);
  card.querySelector('h2')?.after(badge(number(items.length)));
  return card;
}
