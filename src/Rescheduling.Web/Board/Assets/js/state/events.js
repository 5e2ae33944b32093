// The board changes nothing itself: it sends the same events as HR and CRM do.
import { forgetEvents, rememberEdit } from '../history/edits.js';
import { describe } from '../history/event-words.js';
import { idsTakenBack, requireStillUndoable } from '../history/undo-offer.js';
import { get, request } from '../lib/api.js';
import { toast } from '../lib/parts.js';
import { data as board } from './data.js';

export { availabilityInWords, describe, pinInWords, progressInWords } from '../history/event-words.js';

/** Nothing takes these back. */
const finalTypes = ['ReleaseRequested', 'FirmImported', 'FirmConfigured'];

/**
 * Browsers offer randomUUID only over TLS and on loopback.
 * @type {(bytes: number) => string}
 */
export const randomId = bytes => Array.from(crypto.getRandomValues(new Uint8Array(bytes)), byte => byte.toString(16).padStart(2, '0')).join('');

/**
 * An event gets its id when it is made, so that sending it again has no further effect.
 * @type {(type: string, data: unknown) => FirmEvent}
 */
export const newEvent = (type, data) => ({ source: 'board', id: randomId(16), type, data });

/**
 * Resolves once the broker has the events, and later tells the reader what became of them.
 * @param {FirmEvent[]} events
 * @param {string} done What to say once they are planned.
 * @param {string} [note] For the history.
 * @param {(rejected: FirmEvent[]) => void} [takeBack] Gets those that the worker rejects, so that nothing typed is lost.
 * @returns {Promise<void>}
 */
export async function send(events, done, note, takeBack) {
  const edit = events.filter(event => !event.undoes && !finalTypes.includes(event.type));
  const words = edit.map(event => describe(event, board.model)).join('; ');
  await requireStillUndoable(events);
  await request('POST', 'api/events', events.map(event => ({ ...event, note: note?.trim() || undefined })));
  forgetEvents(idsTakenBack(events));
  if (edit.length > 0) rememberEdit({ ids: edit.map(event => event.id), words });
  Promise.all(events.map(fateOf)).then(fates => {
    const rejected = events.filter((_, index) => fates[index].status === 'rejected');
    forgetEvents(rejected.map(event => event.id));
    if (rejected.length > 0) takeBack?.(rejected);
    const held = fates.find(fate => fate.status !== 'done');
    const warning = fates.flatMap(fate => fate.warnings ?? [])[0];
    if (!held) toast(warning ?? done, warning ? 'danger' : undefined);
    else if (held.status === 'pending') toast('Sent. It will appear here as soon as it is planned.');
    else toast(`The event is ${held.status}. ${held.reason ?? ''}`, 'danger');
  });
}

/** @type {(event: FirmEvent) => Promise<{ status: string, reason?: string, warnings?: string[] }>} */
async function fateOf({ source, id }) {
  for (let pause = 200; pause < 5000; pause *= 1.3) {
    await new Promise(resolve => setTimeout(resolve, pause));
    const fate = await get('api/events', { source, id }).catch(() => null);
    if (fate && fate.status !== 'pending') return fate;
  }
  return { status: 'pending' };
}
