// Asks the worker what would take edits back. It knows what stood before them, and what others have stated since.
import { request } from '../lib/api.js';
import { toast } from '../lib/parts.js';
import { data } from '../state/data.js';
import { describe } from './event-words.js';
import { byWhom } from './since.js';

const [pause, mostAttempts] = [250, 60];

/** The edit can never be taken back, so asking again is of no use. */
export class CannotUndo extends Error {}

/** @type {Map<string, string[]>} For each event of an offered undo, the ids of all the events that the undo takes back. */
export const takenBackBy = new Map();

/** @type {(events: FirmEvent[]) => string[]} */
export const idsTakenBack = events => [...new Set(events.flatMap(event => takenBackBy.get(event.id) ?? []))];

/**
 * The events that take these of the board's events back, still without ids. It waits for an edit that is being planned.
 * @type {(ids: string[]) => Promise<FirmEvent[]>}
 */
export async function undoEventsFor(ids) {
  for (let attempt = 0; attempt < mostAttempts; attempt++) {
    /** @type {UndoOffer} */
    const offer = await request('POST', 'api/board/history/undo', ids.map(id => ({ source: 'board', id })));
    if (offer.obstacle) throw new CannotUndo(obstacleInWords(offer.obstacle));
    if (!offer.isUnderWay) return offer.events;
    await new Promise(resolve => setTimeout(resolve, pause));
  }
  throw new Error('That edit is still being planned. Undo it once the plan is up to date.');
}

/**
 * Throws if someone has spoken of the same thing while an undo was being previewed. The worker itself guards those with `ifUnchanged`.
 * @type {(events: FirmEvent[]) => Promise<void>}
 */
export async function requireStillUndoable(events) {
  const unguarded = events.filter(event => !event.ifUnchanged && event.type !== 'ReplanRequested').flatMap(event => event.undoes ?? []);
  if (unguarded.length === 0) return;
  await undoEventsFor(unguarded).catch(error => {
    if (!(error instanceof CannotUndo)) throw error;

    // The other's event also makes the preview start again, which clears the panel's errors.
    toast(error.message, 'danger');
    throw new Error('Nothing was applied.');
  });
}

/** @type {(obstacle: UndoObstacle) => string} */
function obstacleInWords({ now, by }) {
  if (!now || !by) return 'That edit cannot be undone, because what stood before it is not on record.';
  return `That edit cannot be undone, because it has been changed since ${byWhom(by)}. Their word stands: ${describe(now, data.model)}.`;
}
