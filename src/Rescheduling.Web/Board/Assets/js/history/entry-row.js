// One event of the history, as a row of its table.
import { moment } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge, button, link } from '../lib/parts.js';
import { capitalised, count, partitionName } from '../lib/words.js';
import { data, versionKey } from '../state/data.js';
import { partitionKey } from '../state/model.js';
import { go } from '../state/view.js';
import { describeEntry } from './event-words.js';
import { isVoid, sinceNote } from './since.js';
import { previewUndo } from './undo.js';

/** @import { Child } from '../lib/dom.js' */

const versionsListed = 3;

/** @type {(source?: string) => string} */
export const sourceName = source => (source === 'board' ? 'The board' : source ?? 'Unknown');

/** @type {(entry: HistoryEntry) => HTMLElement} */
export function entryRow(entry) {
  const { report } = entry;
  const words = describeEntry(entry, data.model);
  /** @type {(text: string, tone: string) => HTMLElement} */
  const remark = (text, tone) => h('p', { class: ['effect', tone] }, icon('alert'), text);
  return h('tr', {},
    h('td', {}, h('time', { datetime: report.receivedAt, title: new Date(report.receivedAt).toLocaleString('en-GB') }, when(report))),
    h('td', { class: 'what' },
      h('b', { class: isVoid(entry) && 'void' }, words),
      sinceNote(entry),
      report.note && h('small', {}, `“${report.note}”`),
      report.reason && remark(reasonInWords(report.reason), report.status === 'rejected' ? 'danger' : 'warn'),
      report.warnings?.map(warning => remark(warning, 'warn'))),
    h('td', {}, sourceName(report.source), sender(report)),
    h('td', {}, outcome(entry)),
    h('td', { class: 'end' }, canUndo(entry) && undoButton(report, words)));
}

/** @type {(report: EventReport) => string} The history is long enough to need the year. */
function when({ receivedAt }) {
  const year = new Date(receivedAt).getFullYear();
  return year === new Date().getFullYear() ? moment(receivedAt) : moment(receivedAt).replace(',', ` ${year},`);
}

/** @type {(report: EventReport) => Child} Another system's id is how its owners find the event. */
function sender({ by, source, id }) {
  if (by) return h('small', {}, by);
  return source !== 'board' && h('small', { class: 'event-id', title: id }, id);
}

/** @type {(reason: string) => string} The name of a field that only the board sets would tell a scheduler nothing. */
const reasonInWords = reason => reason.replace(/^ifUnchanged: (.*)/, (_, cause) => `${capitalised(cause)}.`);

/** @type {(entry: HistoryEntry) => Child} */
function outcome({ report, versions }) {
  if (report.status === 'rejected') return badge('Rejected', 'danger');
  if (report.status === 'waiting') return badge('Waiting', 'warn');
  if (report.status === 'pending') return badge('Being planned');
  if (versions.length === 0) return h('span', { class: 'muted' }, 'Moved nobody');
  const links = versions.map(version => versionLink(version, report));
  const more = links.length > versionsListed + 1 ? links.splice(versionsListed) : [];
  return [links, more.length > 0 && h('details', {}, h('summary', {}, icon('chevron'), count(more.length, 'more version')), more)];
}

/** @type {(version: CausedVersion, report: EventReport) => HTMLElement} */
function versionLink(version, { arrival }) {
  const of = partitionKey(version);
  const show = () => go({ page: 'timeline', panel: 'changes', of, version: String(version.version), partition: of, q: '', level: '' });
  const changes = version.changes === 0 ? 'moved nobody' : count(version.changes, 'change');
  return h('p', {},
    link(`${partitionName(version)}, version ${version.version}`, show, `${arrival} ${versionKey(version)}`),
    ' ', h('span', { class: 'muted' }, version.version === 1 ? 'first plan' : changes));
}

/** @type {(entry: HistoryEntry) => boolean} Other systems' statements are theirs to take back. */
function canUndo({ report, event, before, since, versions }) {
  const leftSomething = event?.type === 'ReplanRequested' ? versions.length > 0 : before !== undefined;
  return data.session.canWrite && report.source === 'board' && leftSomething && !since && !event?.undoes;
}

/** @type {(report: EventReport, words: string) => HTMLElement} */
const undoButton = ({ id = '' }, words) =>
  button('Undo', () => previewUndo([id]), { kind: 'quiet small', icon: 'undo', name: `Undo: ${words}`, key: `undo ${id}` });
