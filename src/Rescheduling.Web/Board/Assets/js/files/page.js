// The page for files in and out, with what HR and CRM still lack.
import { cell } from '../attention/card.js';
import { neverJoined } from '../history/event-words.js';
import { dateOf, dayOf, moment } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { button, failure, loading } from '../lib/parts.js';
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { tryOut } from '../what-if/draft.js';
import { boardOnlyState, missingBadge, refreshBoardOnly } from './board-only.js';
import { downloadButton, saveFirm, savePlan, saveTemplate } from './download.js';
import { dropZone } from './drop-zone.js';
import { itemCells, itemHeadings, listCard, section } from './lists.js';
import { askWhatToPrint } from './print-dialog.js';
import { uploadPage } from './upload-page.js';

/** @import { Child } from '../lib/dom.js' */

/** @type {Partial<Record<ItemKind, (item: FirmItem) => FirmEvent>>} */
const withdrawals = {
  auditor: item => newEvent('AuditorLeft', { auditorId: item.subjectId, lastDay: lastDayOf(item.subjectId) }),
  availability: item => newEvent('AvailabilityCancelled', { auditorId: item.subjectId, id: item.itemId }),
  posting: item => newEvent('PostingCancelled', { auditorId: item.subjectId, id: item.itemId }),
  departure: item => newEvent('DepartureWithdrawn', { auditorId: item.subjectId }),
  engagement: item => newEvent('EngagementCancelled', { engagementId: item.subjectId }),
};

/**
 * Someone who has worked keeps that work, and leaves now.
 * @type {(auditorId: string) => string}
 */
function lastDayOf(auditorId) {
  const today = data.status?.today ?? '';
  const bookings = data.model.plans.flatMap(plan => plan.schedule.assignments);
  return bookings.some(work => work.auditorId === auditorId && work.start < today) ? dateOf(dayOf(today) - 1) : neverJoined;
}

const hasFirm = () => data.model.plans.length > 0;

export const filesPage = uploadPage(() => [data.session, hasFirm(), boardOnlyState()], () => [
  h('div', { class: 'file-cards' }, importCard(), takeAwayCard()),
  hasFirm() && boardOnlyCard(),
]);

/** @returns {HTMLElement} */
const importCard = () => h('section', { class: 'card file-card', 'aria-label': 'Import' },
  h('h2', {}, hasFirm() ? 'Import again' : 'Import'),
  h('p', {}, 'You see what the file adds, changes and withdraws before anything is stored. What was entered on the board only stays.'),
  dropZone());

/** @type {(title: string, text: string, action: Child) => HTMLElement} */
const offer = (title, text, action) =>
  h('li', { class: 'spread' }, h('div', {}, h('b', {}, title), h('p', { class: 'muted' }, text)), action);

/** @returns {HTMLElement} */
const takeAwayCard = () => h('section', { class: 'card file-card', 'aria-label': 'Take away' },
  h('h2', {}, 'Take away'),
  h('ul', { class: 'offers' },
    hasFirm() && [
      offer('The plan as a workbook', 'Every assignment, a grid of weeks, unstaffed tasks and hires.',
        downloadButton('Download the plan', () => savePlan())),
      offer('The plan on paper', 'All rows of the weeks that you choose, or a PDF of them.',
        button('Print…', askWhatToPrint, { icon: 'print' })),
      offer('The firm as a workbook', 'People, leave and engagements, to edit and import again.',
        downloadButton('Download the firm', saveFirm)),
    ],
    offer('The template', 'A small firm as an example, with each sheet explained.',
      downloadButton('Download the template', saveTemplate))));

/** @returns {HTMLElement} */
function boardOnlyCard() {
  const title = 'Missing from HR or CRM';
  const { items, error } = boardOnlyState();
  if (!items) return section(title, '', error ? failure('This list cannot be loaded', error, refreshBoardOnly) : loading('Loading…'));
  const hint = 'Entered on the board only. Imports leave these alone; have them entered in HR or CRM too.';
  return listCard(title, hint, [...itemHeadings, 'Entered', ''], items, boardOnlyCells)
    ?? section(title, 'Nothing. Whatever is entered on the board only will be listed here, and stays through imports.');
}

/** @type {(own: BoardOnlyItem) => HTMLElement[]} */
function boardOnlyCells({ item, since, hasTwin }) {
  const withdrawal = withdrawals[item.kind];
  const name = `Withdraw… ${item.name}: ${item.summary}`;
  return [
    ...itemCells(item),
    cell(item.summary, hasTwin && 'HR has the same days in an entry of its own, so this one can be withdrawn.'),
    cell(moment(since)),
    cell(h('div', { class: 'spread' },
      missingBadge(item.kind), withdrawal && button('Withdraw…', () => tryOut(withdrawal(item)), { kind: 'small', name }))),
  ];
}
