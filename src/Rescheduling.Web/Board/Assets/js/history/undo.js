// Undo, by its button or Ctrl+Z. Like any edit it is previewed first, and pressing it again takes the edit before that back too.
import { fetchStated, subjectOf } from '../editing/stated.js';
import { messageOf } from '../lib/api.js';
import { button, toast } from '../lib/parts.js';
import { data } from '../state/data.js';
import { randomId } from '../state/events.js';
import { redraw } from '../state/updates.js';
import { go, view } from '../state/view.js';
import { draft, removeStep, tryInstead } from '../what-if/draft.js';
import { appliedEdits, forgetEvents } from './edits.js';
import { CannotUndo, idsTakenBack, takenBackBy, undoEventsFor } from './undo-offer.js';

const textFields = 'textarea, select, input:not([type="checkbox"], [type="radio"], [type="file"])';

let isAsking = false;

const showWhatIf = () => go({ page: 'timeline', panel: 'what-if' });

/** @returns {HTMLElement | null} */
export function undoButton() {
  if (!data.session.canWrite || data.model.plans.length === 0) return null;
  const step = nextStep();
  const element = button('Undo', undo, { kind: 'on-dark undo', icon: 'undo' });

  // A disabled button would drop the focus when the last edit has been taken back.
  element.setAttribute('aria-disabled', String(!step));
  element.setAttribute('aria-busy', String(isAsking));
  element.setAttribute('aria-keyshortcuts', 'Control+Z Meta+Z');
  element.title = step?.title ?? 'Nothing to undo';
  return element;
}

/**
 * Previews what takes these of the board's events back.
 * @param {string[]} ids
 * @param {string[]} [alongWith] Those that are already being taken back in the preview.
 * @returns {Promise<void>}
 */
export async function previewUndo(ids, alongWith = []) {
  if (isAsking) return;
  if (draft.events.some(event => !event.undoes)) {
    toast('Apply or discard this what-if first.', 'warn');
    showWhatIf();
    return;
  }
  isAsking = true;
  redraw();
  try {
    const all = [...alongWith, ...ids];
    const events = (await undoEventsFor(all)).map(event => ({ ...event, id: randomId(16) }));
    if (!events.some(event => ids.includes(event.undoes ?? ''))) throw new CannotUndo('That edit has left nothing to undo.');

    // The words of a step say what it changes, for which they need what stands now.
    await Promise.all(events.flatMap(event => subjectOf(event) ?? []).map(({ kind, id }) => fetchStated(kind, id)));
    events.forEach(event => takenBackBy.set(event.id, all));
    tryInstead(draft.events.filter(event => event.undoes), events);
  } catch (error) {
    if (error instanceof CannotUndo) forgetEvents(ids);
    toast(messageOf(error), 'danger');
  } finally {
    isAsking = false;
    redraw();
  }
}

/** @returns {{ title: string, take: () => unknown } | null} */
function nextStep() {
  const isPreviewing = view.page === 'timeline' && view.panel === 'what-if';
  const tried = draft.events.findLast(event => !event.undoes);
  if (isPreviewing && tried) {
    return { title: 'Take the last change out of the what-if', take: () => removeStep(tried) };
  }
  if (!isPreviewing && draft.events.length > 0) return { title: 'Show the what-if that is not applied yet', take: showWhatIf };
  const previewed = idsTakenBack(draft.events);
  const edit = appliedEdits().findLast(({ ids }) => !ids.every(id => previewed.includes(id)));
  return edit ? { title: `Undo: ${edit.words}`, take: () => previewUndo(edit.ids, previewed) } : null;
}

/** @returns {void} */
function undo() {
  const step = nextStep();
  if (!step) toast('There is nothing more to undo in this tab. History can undo any edit that was made on the board.');
  else if (draft.busy !== 'sending') step.take();
}

addEventListener('keydown', event => {
  const isUndoKey = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase() === 'z';
  const isTyping = event.target instanceof Element && event.target.matches(textFields);
  if (!isUndoKey || isTyping || event.repeat || !data.session.canWrite || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  undo();
});
