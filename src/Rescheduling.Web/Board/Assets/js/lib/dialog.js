// Modal dialogs. The browser keeps the focus inside, closes on Escape and returns the focus.
import { h } from './dom.js';
import { button } from './parts.js';

/** @import { Child } from './dom.js' */

let opened = 0;

/**
 * @param {string} title
 * @param {string} kind A class for its width.
 * @param {Child[]} body
 * @returns {HTMLDialogElement} It leaves the page when it is closed.
 */
export function openDialog(title, kind, ...body) {
  const heading = h('h2', { id: `dialog-${++opened}` }, title);
  /** @type {HTMLDialogElement} */
  const dialog = h('dialog', { class: ['dialog', kind], 'aria-labelledby': heading.id, onclose: () => dialog.remove() }, heading, body);

  // The page's own keys, such as Escape for the panel, must not act behind it.
  dialog.addEventListener('keydown', event => event.stopPropagation());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * The safe answer has the focus.
 * @param {string} question
 * @param {string[]} sentences
 * @param {{ yes: string, no: string }} answers
 * @returns {Promise<boolean>}
 */
export const ask = (question, sentences, { yes, no }) => new Promise(resolve => {
  const refuse = button(no, () => dialog.close());
  const dialog = openDialog(question, 'question', sentences.map(sentence => h('p', {}, sentence)),
    h('footer', {}, refuse, button(yes, () => dialog.close('yes'), { kind: 'primary' })));
  dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'));
  refuse.focus();
});
