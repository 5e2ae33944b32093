// Every version, newest first. Choosing one shows the plan as it was then, with its changes highlighted.
import { keepCausesCurrent } from '../history/causes.js';
import { describeEntry } from '../history/event-words.js';
import { replanSection, restoreButton } from '../history/replan.js';
import { byWhom, isVoid, sinceNote } from '../history/since.js';
import { messageOf } from '../lib/api.js';
import { moment } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { badge, button, empty, loading, toast } from '../lib/parts.js';
import { count, partitionName } from '../lib/words.js';
import { data, isHeld, loadVersions, versionKey } from '../state/data.js';
import { partitionKey } from '../state/model.js';
import { redraw } from '../state/updates.js';
import { go, view } from '../state/view.js';
import { showCurrentPlan } from '../timeline/banner.js';
import { changeList } from './change-list.js';

/** @import { Shown } from '../state/shown.js' */
/** @import { Content } from './panel.js' */

/** @returns {Content} */
export function changesPanel() {
  const list = h('div');
  const changed = changeDetector();
  return {
    title: 'Changes',
    subtitle: 'Each version of the plan, as it happens',
    body: h('div', { class: 'panel-body flush' }, replanSection(), list),
    draw: shown => {
      keepCausesCurrent();
      if (!changed(shown, data.versions, data.held, view.partition)) return;
      const versions = data.versions.filter(version => !view.partition || partitionKey(version) === view.partition);
      const gaps = versionsAfterGaps(versions);
      fill(list,
        versions.length === 0 && empty('clock', 'No version yet', 'The first plan is listed here as soon as it is ready.'),
        h('ol', { class: 'versions' }, versions.map(version => entry(version, shown))),
        gaps.length > 0 && button('Show earlier versions', () => loadEarlier(gaps), { kind: 'quiet more' }));
    },
  };
}

/** @type {(versions: ListedVersion[]) => ListedVersion[]} */
function versionsAfterGaps(versions) {
  const known = new Set(versions.map(versionKey));
  return versions.filter(version => version.version > 1 && !known.has(versionKey({ ...version, version: version.version - 1 })));
}

/** @type {(gaps: ListedVersion[]) => Promise<void>} */
const loadEarlier = gaps => Promise.all(gaps.map(version => loadVersions(version, version.version))).then(redraw, error => toast(messageOf(error), 'danger'));

const notesShown = 4;

/**
 * Who asked for the version and who released it, with their notes.
 * @type {(version: ListedVersion) => string[]}
 */
function remarksOn({ remarks, release }) {
  /** @type {(opening: string, note?: string) => string} */
  const withNote = (opening, note) => (note ? `${opening}: “${note}”` : opening);
  // HR may put a note on each of a thousand events.
  const notes = remarks.filter(remark => !remark.by).slice(0, notesShown);
  const senders = [...remarks.filter(remark => remark.by), ...notes].map(({ by, note }) => withNote(by ? `By ${by}` : 'Note', note));
  const released = release ? [withNote(`Released at ${moment(release.time)}${release.by ? ` by ${release.by}` : ''}`, release.note)] : [];
  return [...senders, ...released];
}

/** @type {(cause: HistoryEntry) => boolean} To the reader, that request is no event of its own. */
const restoresForUndo = ({ event }) => Boolean(event?.undoes) && event?.type === 'ReplanRequested';

/** @type {(report: EventReport) => string} */
const origin = report => `Entered ${byWhom(report)}${report.source === 'board' ? '' : `, id ${report.id}`}`;

/** @type {(cause: HistoryEntry) => HTMLElement} */
const inWords = cause => h('span', { class: isVoid(cause) && 'void' }, describeEntry(cause, data.model));

/** @type {(version: ListedVersion, shown: Shown) => HTMLElement} */
function entry(version, shown) {
  const key = versionKey(version);
  const isOpen = key === (shown.version ? versionKey(shown.version) : shown.loading && `${view.of}/${view.version}`);
  const choose = () => go({ of: partitionKey(version), version: String(version.version) });
  const [cause, ...others] = version.causes.filter((other, index) => index === 0 || !restoresForUndo(other));
  const unlisted = version.causeCount - version.causes.length;
  const more = others.length + unlisted;
  return h('li', { class: isOpen && 'open' },
    h('button', { type: 'button', class: 'version', 'aria-expanded': isOpen, 'data-key': key, onclick: isOpen ? showCurrentPlan : choose },
      h('span', { class: 'version-number' }, `v${version.version}`),
      h('b', {}, cause ? inWords(cause) : 'A new day began, or the planner found a better plan',
        more > 0 && `, and ${count(more, 'more event')}`),
      cause && sinceNote(cause),
      h('small', {}, `${partitionName(version)} · ${version.version === 1 ? `first plan, ${count(version.changeCount, 'assignment')}` : count(version.changeCount, 'change')}`,
        isHeld(version) && badge('Held', 'warn')),
      remarksOn(version).map(remark => h('small', { class: 'remark' }, remark)),
      h('time', { datetime: version.time }, moment(version.time))),
    isOpen && h('div', { class: 'version-detail' },
      cause && h('p', { class: 'hint' }, origin(cause.report)),
      others.map(other => h('p', { class: 'hint' }, 'Also: ', inWords(other), ` (${other.report.source}) `, sinceNote(other))),
      unlisted > 0 && h('p', { class: 'hint' }, `And ${count(unlisted, 'more event')}.`),
      version.changeCount === 0 && h('p', { class: 'hint' }, 'Nobody moved. Only the unstaffed tasks or their reasons changed.'),
      shown.kind === 'earlier' && restoreButton(version),
      shown.version ? changeList(shown.version.changes, data.model) : loading('Loading this version…')));
}
