// The frame of a form in a dialog. It stays open until the worker finds its events valid, and then hands them to the preview.
import { messageOf, request } from '../lib/api.js';
import { ask, openDialog } from '../lib/dialog.js';
import { fill, h } from '../lib/dom.js';
import { button, note } from '../lib/parts.js';
import { data } from '../state/data.js';
import { refreshAll } from './controls.js';
import { problemsInWords } from './paths.js';

/** @import { Child } from '../lib/dom.js' */

/** @type {(title: string, hint: string, ...body: Child[]) => HTMLElement} */
export const part = (title, hint, ...body) =>
  h('section', { 'aria-label': title }, h('h3', {}, title), hint && h('p', { class: 'hint' }, hint), body);

/**
 * @param {string} title
 * @param {Child} body
 * @param {() => FirmEvent[]} read It may throw an error for the reader.
 * @param {(events: FirmEvent[]) => void} preview
 * @returns {void}
 */
export function openEditor(title, body, read, preview) {
  const problems = h('div', { class: 'editor-problems' });
  const submit = h('button', { class: 'button primary' }, 'See what would change');
  const hint = data.session.canWrite ? 'Nobody is told until you apply it.' : 'You can try a change, but not apply it.';
  let isTouched = false;

  /** @type {(event: SubmitEvent) => Promise<void>} */
  const onsubmit = async event => {
    event.preventDefault();
    /** @type {FirmEvent[]} */
    let events = [];
    submit.disabled = true;
    try {
      events = read();
      await request('POST', 'api/board/check', events);
      dialog.close();
      preview(events);
    } catch (error) {
      fill(problems, note('danger', problemsInWords(messageOf(error), events).map(problem => h('p', {}, problem))));
      submit.disabled = false;
      submit.focus();
    }
  };
  const leave = async () => {
    if (!isTouched || await ask('Discard what you have entered?', [], { yes: 'Discard', no: 'Keep editing' })) dialog.close();
  };
  /** @type {HTMLFormElement} */
  const form = h('form', { onsubmit }, h('div', { class: 'editor-body' }, body), problems,
    h('footer', {}, h('p', { class: 'hint grow' }, hint), button('Cancel', leave), submit));
  form.addEventListener('input', () => {
    isTouched = true;
    refreshAll(form);
  });

  // The browser cannot point at a field that is folded away.
  form.addEventListener('invalid', event => /** @type {Element} */ (event.target).closest('details')?.setAttribute('open', ''), true);
  const dialog = openDialog(title, 'editor', form);

  // A browser lets a page refuse to close a dialog only once in a row, so the key itself is taken.
  dialog.addEventListener('keydown', event => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    leave();
  });
}
