// Finds that someone else has changed what a draft edits, and offers to keep both sets of changes.
import { h } from '../lib/dom.js';
import { button, note } from '../lib/parts.js';
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { differences, merged } from './merging.js';
import { newNamesIn, withNames } from './renames.js';
import { contentOfRevision, fetchStated, notYetStated, statement, subjectOf } from './stated.js';

/** @typedef {{ event: FirmEvent, kind: StatedKind, id: string, theirs: Stated<any> }} Conflict */

const changesListed = 12;

/** @type {(events: FirmEvent[]) => Promise<Conflict | null>} */
export async function conflictIn(events) {
  // A later event about the same thing expects what the first leaves behind, not what is stored.
  const seen = new Set();
  for (const event of events) {
    const subject = subjectOf(event);
    if (!subject || seen.has(JSON.stringify(subject))) continue;
    seen.add(JSON.stringify(subject));
    const theirs = event.ifUnchanged && await fetchStated(subject.kind, subject.id);
    if (theirs && theirs.revision !== event.ifUnchanged) return { event, ...subject, theirs };
  }
  return null;
}

/**
 * @param {Conflict} conflict
 * @param {(replacement: FirmEvent | null) => void} settle Null drops the reader's own event.
 * @returns {HTMLElement}
 */
export function conflictNotice(conflict, settle) {
  const { event, kind, id, theirs } = conflict;
  const name = kind === 'engagement' ? data.model.clientName(id) : data.model.auditorName(id);
  const base = contentOfRevision.get(event.ifUnchanged ?? '');
  const theirChanges = theirs.data && base ? differences(base, theirs.data) : [];
  const happened = !theirs.data ? 'cancelled' : event.ifUnchanged === notYetStated.revision ? 'added' : 'changed';
  const { clashes, choices } = waysOn(conflict, base);
  return h('section', { 'aria-label': 'Someone else’s change' },
    note('danger', h('b', {}, `Someone else has ${happened} ${name} meanwhile. `), 'Nothing of yours has been applied.'),
    differenceList('What they changed', theirChanges),
    differenceList('Where yours differs from theirs', clashes),
    h('div', { class: 'actions' },
      choices.map(([label, replacement], index) => button(label, () => settle(replacement), { kind: index === 0 ? 'primary' : '' })),
      button('Drop my change', () => settle(null))));
}

/** @type {(conflict: Conflict, base: any) => { clashes: string[], choices: [string, FirmEvent][] }} */
function waysOn({ event, kind, theirs }, base) {
  const names = newNamesIn.get(event);
  /** @type {(content: any) => FirmEvent} */
  const stating = content => {
    const replacement = statement(kind, content, theirs.revision);
    if (names) newNamesIn.set(replacement, names);
    return replacement;
  };
  if (event.type === 'EngagementCancelled') {
    const again = { ...newEvent(event.type, event.data), ifUnchanged: theirs.revision };
    return { clashes: [], choices: theirs.data ? [['Cancel it all the same', again]] : [] };
  }
  if (!theirs.data) return { clashes: [], choices: [['Bring it back with my change', stating(event.data)]] };
  if (!base) return { clashes: differences(theirs.data, event.data), choices: [['Replace theirs with mine', stating(event.data)]] };
  const [start, other] = [base, theirs.data].map(content => (names ? withNames(content, names) : content));
  const [mineFirst, theirsFirst] = [merged(start, event.data, other), merged(start, other, event.data)];
  const clashes = differences(theirsFirst, mineFirst);
  if (clashes.length === 0) return { clashes, choices: [['Keep both changes', stating(mineFirst)]] };
  return {
    clashes,
    choices: [
      ['Keep both, and mine where they differ', stating(mineFirst)],
      ['Keep both, and theirs where they differ', stating(theirsFirst)],
    ],
  };
}

/** @type {(title: string, changes: string[]) => HTMLElement[] | null} */
function differenceList(title, changes) {
  const more = changes.length - changesListed;
  const lines = more > 0 ? [...changes.slice(0, changesListed), `And ${more} more`] : changes;
  return changes.length === 0 ? null : [h('h3', {}, title), h('ul', { class: 'differences' }, lines.map(line => h('li', {}, line)))];
}
