// What an import would do, list by list.
import { cell } from '../attention/card.js';
import { dateRange } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge, button, loading, note } from '../lib/parts.js';
import { capitalised, count, listed, number } from '../lib/words.js';
import { data } from '../state/data.js';
import { missingBadge } from './board-only.js';
import { itemCells, itemHeadings, kindsInWords, listCard, section } from './lists.js';
import { findMoves } from './upload.js';

/** @import { Upload } from './upload.js' */

const mostNames = 12;

/** @type {(preview: ImportPreview) => HTMLElement} */
export function figures({ added, changed, withdrawn, kept }) {
  /** @type {(label: string, items: unknown[], tone?: string) => HTMLElement} */
  const figure = (label, items, tone) =>
    h('div', { class: items.length > 0 && tone }, h('dt', {}, label), h('dd', {}, number(items.length)));
  return h('dl', { class: 'figures' },
    figure('Added', added), figure('Changed', changed), figure('Withdrawn', withdrawn, 'danger'), figure('Kept from the board', kept));
}

/**
 * What may do harm comes first.
 * @type {(preview: ImportPreview) => (HTMLElement | null)[]}
 */
export const differenceCards = ({ added, changed, withdrawn, kept, takenOver, warnings }) => [
  listCard('Warnings', 'The import would be taken, but may not do what you mean.', ['Warning'], warnings, warning => [cell(warning)]),
  differenceCard('Withdraws', 'Days that have passed stay as they were.', withdrawn),
  differenceCard('Changes', 'From what the board has now to what the file says.', changed),
  differenceCard('Adds', '', added),
  listCard('Stays', 'The file lacks these, but only the board has stated them.', itemHeadings, kept,
    ({ item }) => [...itemCells(item), cell(h('div', { class: 'spread' }, item.summary, missingBadge(item.kind)))]),
  listCard('Now in the file', 'These were on the board only. From now on, an import that lacks them withdraws them.', itemHeadings,
    takenOver, item => [...itemCells(item), cell(item.summary)]),
];

/** @type {(title: string, hint: string, differences: ItemDifference[]) => HTMLElement | null} */
const differenceCard = (title, hint, differences) =>
  listCard(title, `${kindsInWords(differences.map(({ item }) => item))}. ${hint}`, itemHeadings, differences, differenceCells);

/** @type {(difference: ItemDifference) => HTMLElement[]} */
function differenceCells({ item, fields, overridesBoard }) {
  const isOneOfSeveral = item.kind === 'availability' || item.kind === 'posting';
  const what = h('div', {}, (fields.length === 0 || isOneOfSeveral) && item.summary, fields.map(fieldLine));
  return [...itemCells(item), cell(h('div', { class: 'spread' }, what, overridesBoard && badge('Overrides the board', 'warn', 'alert')))];
}

/** @type {(change: ChangedField) => HTMLElement} */
const fieldLine = ({ field, from, to }) => h('div', { class: 'field-change' },
  h('span', { class: 'muted' }, `${capitalised(field || 'last day')}:`),
  !to && 'drops', from && h('del', {}, from),
  from && to && h('span', { role: 'img', 'aria-label': 'to' }, icon('arrow')),
  !from && 'adds', to && h('ins', {}, to));

/** @type {(upload: Upload) => HTMLElement | null} */
export function movesCard({ moves, event }) {
  const title = 'Whose work would move';
  if (!moves) return null;
  if (moves.error) return section(title, 'This is not known yet.', note('warn', moves.error, button('Try again', findMoves)));
  if (!moves.outcome) return section(title, 'You need not wait for this.', loading('Planning with the file…'));

  /** @type {Firm} */
  const firm = event?.data;
  const names = new Map(firm.auditors.map(auditor => [auditor.id, auditor.name]));
  const clients = new Map(firm.engagements.map(engagement => [engagement.id, engagement.client]));
  /** @type {(id: string) => string} */
  const nameOf = id => names.get(id) ?? data.model.auditorName(id);
  /** @type {(booking: Booking | null) => HTMLElement} */
  const bookingCell = booking => (booking ? cell(nameOf(booking.auditorId), dateRange(booking.start, booking.end)) : cell('Nobody'));
  const { changes, affectedAuditors } = moves.outcome;
  const others = affectedAuditors.length > mostNames ? [count(affectedAuditors.length - mostNames, 'other')] : [];
  const people = listed([...affectedAuditors.slice(0, mostNames).map(nameOf), ...others]);
  const hint = `${people && `${people}. `}The real plan is solved anew, and may differ.`;
  return listCard(title, hint, ['Task', 'Now', 'Then', 'Why'], changes, change => [
    cell(h('b', {}, clients.get(change.engagementId) ?? data.model.clientName(change.engagementId)), change.taskId),
    bookingCell(change.before),
    bookingCell(change.after),
    cell(change.why),
  ]) ?? section(title, 'Nobody’s: every booking stays as it is.');
}
