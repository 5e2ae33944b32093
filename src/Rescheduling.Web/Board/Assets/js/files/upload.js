// An import from the upload to the confirmation. The worker keeps nothing meanwhile: the firm waits here, as an event.
import { messageOf, refusalOf, request, RequestError } from '../lib/api.js';
import { data } from '../state/data.js';
import { send } from '../state/events.js';
import { redraw } from '../state/updates.js';
import { go } from '../state/view.js';
import { refreshBoardOnly } from './board-only.js';

/**
 * @typedef {object} Upload It is replaced whenever it changes.
 * @property {File[]} files
 * @property {Record<string, string>} hints How to read dates and text, where the files do not tell.
 * @property {'reading' | 'refused' | 'previewed' | 'sending'} stage
 * @property {FileProblem[]} problems
 * @property {FileProblem[]} warnings
 * @property {FirmEvent} [event]
 * @property {ImportPreview} [preview]
 * @property {{ outcome?: Outcome, error?: string }} [moves] Empty while they are worked out.
 * @property {string} [error] Why the import was not sent.
 */

/** A browser reports a refusal in mid-upload as a lost connection, so the worker's limit is checked here too. */
export const mostMegabytes = 64;

/** @type {Upload | null} */
export let upload = null;

let running = new AbortController();

/** @type {(preview: ImportPreview) => boolean} */
export const differs = ({ added, changed, withdrawn }) => added.length + changed.length + withdrawn.length > 0;

/** @returns {void} */
export function discard() {
  running.abort();
  upload = null;
  redraw();
}

/** @type {(files: File[], hints?: Record<string, string>) => Promise<void>} */
export async function read(files, hints = {}) {
  discard();
  const { signal } = (running = new AbortController());
  upload = { files, hints, stage: 'reading', problems: [], warnings: [] };
  try {
    const { event, problems, warnings } = await post(files, hints, signal);
    if (event) show({ event, warnings, preview: await previewOf(event, signal) }, signal);
    else update({ stage: 'refused', problems, warnings }, signal);
  } catch (error) {
    update({ stage: 'refused', problems: [{ place: '', cause: messageOf(error) }] }, signal);
  }
}

/**
 * Sends the import, unless the firm has changed so that it would do something other than what was shown.
 * @type {(note: string) => Promise<void>}
 */
export async function confirm(note) {
  const [{ signal }, event, shown] = [running, upload?.event, upload?.preview];
  if (!event || upload?.stage !== 'previewed') return;
  update({ stage: 'sending', error: undefined }, signal);
  try {
    const preview = await previewOf(event, signal);
    if (JSON.stringify(preview) !== JSON.stringify(shown)) {
      show({ event, preview, error: 'The firm has changed meanwhile, so nothing was imported. Check this new preview.' }, signal);
      return;
    }
    await send([event], 'Imported. The plan is up to date.', note);
    discard();
    refreshBoardOnly();
    go({ page: 'timeline' });
  } catch (error) {
    update({ stage: 'previewed', error: messageOf(error) }, signal);
  }
}

/** @returns {Promise<void>} */
export async function findMoves() {
  const [{ signal }, preview] = [running, upload?.preview];
  update({ moves: {} }, signal);
  const moves = await request('POST', 'api/what-if', [upload?.event], signal)
    .then(outcome => ({ outcome }), error => ({ error: messageOf(error) }));
  if (upload?.preview === preview) update({ moves }, signal);
}

/** @type {(found: Partial<Upload> & { preview: ImportPreview }, signal: AbortSignal) => void} */
function show(found, signal) {
  update({ ...found, stage: 'previewed', moves: undefined }, signal);
  const hasWork = data.model.plans.some(plan => plan.schedule.assignments.length > 0);
  if (hasWork && differs(found.preview) && !signal.aborted) findMoves();
}

/** @type {(changes: Partial<Upload>, signal: AbortSignal) => void} */
function update(changes, signal) {
  if (upload && !signal.aborted) upload = { ...upload, ...changes };
  redraw();
}

/** @type {(event: FirmEvent, signal: AbortSignal) => Promise<ImportPreview>} */
const previewOf = (event, signal) => request('POST', 'api/board/import-preview', [event], signal);

/** @type {(files: File[], hints: Record<string, string>, signal: AbortSignal) => Promise<UploadAnswer>} */
async function post(files, hints, signal) {
  if (files.reduce((bytes, file) => bytes + file.size, 0) > mostMegabytes * 2 ** 20) {
    throw new RequestError(`The upload is larger than the limit of ${mostMegabytes} MB.`, 413);
  }
  const body = new FormData();
  files.forEach(file => body.append('files', file, file.name));
  const response = await fetch(`api/board/upload?${new URLSearchParams(hints)}`, { method: 'POST', body, signal }).catch(() => {
    throw new RequestError('The file could not be sent. Check that you are online, and choose it again.', 0);
  });
  const answer = await response.json().catch(() => null);
  if (answer?.event || answer?.problems) return answer;
  throw refusalOf(response, answer);
}
