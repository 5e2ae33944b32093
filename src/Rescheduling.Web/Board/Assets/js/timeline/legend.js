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

/**
 * Marks that are listed only in a firm that has them.
 * @type {[(person: Person) => boolean, typeof entries[0]][]}
 */
const optionalEntries = [
  [person => person.oversight.length > 0, ['Oversight', 'band oversight']],
  [person => person.stints.length > 1, ['With another team', 'band elsewhere']],
  [person => person.posts.length > person.stints.length, ['New level, office or skills', 'band posting']],
];

/** @type {(people: Person[]) => HTMLElement[]} */
export function legendOf(people) {
  const listed = [...entries, ...optionalEntries.filter(([applies]) => people.some(applies)).map(([, entry]) => entry)];
  return [
    h('ul', { 'aria-label': 'Legend' }, listed.map(([label, classes, name]) => h('li', {}, h('span', { class: ['swatch', classes] }, name && icon(name)), label))),
    h('p', { id: 'timeline-keys' }, 'Arrows choose, Enter explains, M moves a task.'),
  ];
}
