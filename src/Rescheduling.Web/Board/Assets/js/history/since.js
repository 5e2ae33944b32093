// Says that a statement no longer stands, and who saw to that.
import { moment } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { badge } from '../lib/parts.js';

const labels = { undone: 'Undone', cancelled: 'Cancelled since', replaced: 'Changed since', overtaken: 'Overtaken' };

/** @type {(report: EventReport) => string} Such as "by Sam Reed" or "by an import from hr". */
export function byWhom({ by, source, type }) {
  if (type === 'FirmImported') return source === 'board' ? 'by an import' : `by an import from ${source}`;
  if (by) return `by ${by}`;
  return source === 'board' ? 'on the board' : `by ${source}`;
}

/** @type {(entry: HistoryEntry) => boolean} Whether nothing is left of it. */
export const isVoid = ({ since }) => since !== undefined && since.how !== 'replaced';

/** @type {(entry: HistoryEntry) => HTMLElement | null} */
export function sinceNote({ since }) {
  if (!since) return null;
  // Each import states everything again, so the newest one need not be the one that made the change.
  const when = since.by.type === 'FirmImported' ? '' : `, ${moment(since.by.receivedAt)}`;
  const words = since.how === 'overtaken' ? `A newer statement ${byWhom(since.by)} had come first` : `${byWhom(since.by)}${when}`;
  return h('small', { class: 'since' }, badge(labels[since.how], 'outline'), ' ', words);
}
