// The events that the reader is trying, and what would follow from them. It lasts until it is applied or discarded.
import { conflictIn } from '../editing/conflicts.js';
import { followsFrom } from '../editing/renames.js';
import { subjectOf } from '../editing/stated.js';
import { messageOf, request, RequestError } from '../lib/api.js';
import { data } from '../state/data.js';
import { send } from '../state/events.js';
import { partitionKey, taskKey } from '../state/model.js';
import { redraw } from '../state/updates.js';
import { go, view } from '../state/view.js';

export const draft = {
  /** @type {FirmEvent[]} */
  events: [],
  /** @type {Outcome | null} */
  outcome: null,
  /** @type {'' | 'solving' | 'sending'} */
  busy: '',
  /** @type {string | null} */
  error: null,
  /** @type {import('../editing/conflicts.js').Conflict | null} */
  conflict: null,
};

let running = new AbortController();

/** The plans that the outcome was worked out from. */
let basis = data.model;

/**
 * Adds events to the draft and shows the rows that they change.
 * @type {(...events: FirmEvent[]) => void}
 */
export const tryOut = (...events) => tryInstead([], events);

/** @type {(dropped: FirmEvent[], events: FirmEvent[]) => void} */
export function tryInstead(dropped, events) {
  add(dropped, events);
  go({ page: 'timeline', panel: 'what-if', only: 'changed', of: '', version: '', q: '', level: '' });
}

/**
 * For an edit that was made on the timeline: the reader keeps their rows, and can go on to the next.
 * @type {(event: FirmEvent) => void}
 */
export function tryInPlace(event) {
  add([], [event]);
  go({ page: 'timeline', panel: 'what-if', of: '', version: '' });
}

/**
 * A second statement of one fact replaces the first.
 * @type {(dropped: FirmEvent[], events: FirmEvent[]) => void}
 */
function add(dropped, events) {
  const replaced = new Set([...dropped, ...events].map(factOf));
  setEvents([...draft.events.filter(other => !replaced.has(factOf(other))), ...events]);
}

/** @type {(event: FirmEvent) => string} */
function factOf(event) {
  const { id, type, data: stated } = event;
  if (type === 'TaskPinned' || type === 'TaskUnpinned') return `pin ${taskKey(stated)}`;
  if (type.startsWith('Progress')) return `progress ${taskKey(stated)}`;
  if (type.startsWith('Posting')) return `posting ${JSON.stringify([stated.auditorId, stated.id])}`;
  if (type === 'AuditorLeft' || type === 'DepartureWithdrawn') return `departure ${stated.auditorId}`;
  return JSON.stringify(subjectOf(event) ?? id);
}

/** @type {(step: FirmEvent) => void} */
export const removeStep = step => setEvents(draft.events.filter(event => event !== step && !followsFrom(event, step)));

/** @type {(step: FirmEvent, replacement: FirmEvent) => void} */
export const replaceStep = (step, replacement) => setEvents(draft.events.map(event => (event === step ? replacement : event)));

/** @type {(events: FirmEvent[]) => void} */
export function setEvents(events) {
  running.abort();
  Object.assign(draft, { events, outcome: null, busy: '', error: null, conflict: null });
  if (events.length > 0) solve();
  else go({ only: '' }, { replace: true });
}

/**
 * A preview of a plan that has since changed would mislead, so it is worked out again.
 * @returns {void}
 */
export function keepPreviewCurrent() {
  if (view.panel === 'what-if' && (draft.outcome || draft.conflict) && !draft.busy && basis !== data.model) solve();
}

/** @returns {Promise<void>} */
export async function solve() {
  const { signal } = (running = new AbortController());
  basis = data.model;
  Object.assign(draft, { busy: 'solving', error: null });
  redraw();
  const answer = await conflictIn(draft.events)
    .then(async conflict => ({ conflict, outcome: conflict ? null : await ask(signal, 3) }))
    .catch(error => ({ outcome: null, error: messageOf(error) }));
  if (signal.aborted) return;
  Object.assign(draft, answer, { busy: '' });

  // The reader keeps their team on show, unless that would hide some of what follows.
  if (draft.outcome?.partitions.some(team => partitionKey(team) !== view.partition)) go({ partition: '' }, { replace: true });
  redraw();
}

/** @type {(preview: { outcome: Outcome, teams: SupposedTeam[] }) => Outcome} */
const joined = ({ outcome, teams }) => ({ ...outcome, teams });

/**
 * The worker runs few what-ifs at once, and may still be dropping the one that this replaces.
 * @type {(signal: AbortSignal, attempts: number) => Promise<Outcome>}
 */
const ask = (signal, attempts) => request('POST', 'api/board/what-if', draft.events, signal).then(joined, async error => {
  if (attempts === 1 || !(error instanceof RequestError) || error.status !== 429) throw error;
  await new Promise(resolve => setTimeout(resolve, 1500));
  return ask(signal, attempts - 1);
});

/** @type {(note: string) => Promise<void>} */
export async function apply(note) {
  Object.assign(draft, { busy: 'sending', error: null });
  redraw();
  try {
    const done = data.status?.holds ? 'Applied. Auditors hear of it once it is released.' : 'Applied. The plan is up to date.';
    await send(draft.events, done, note, rejected => tryOut(...rejected));
    setEvents([]);
    go({ panel: 'changes' });
  } catch (error) {
    Object.assign(draft, { busy: '', error: messageOf(error) });
    redraw();
  }
}
