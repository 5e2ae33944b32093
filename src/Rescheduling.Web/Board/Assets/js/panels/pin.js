import { confirmedPin } from '../editing/pinning.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, orToast } from '../lib/parts.js';
import { data } from '../state/data.js';
import { newEvent, pinInWords } from '../state/events.js';
import { tryInPlace } from '../what-if/draft.js';
import { pinFields } from '../what-if/fields.js';

/** @import { TaskInfo } from '../state/model.js' */

/**
 * Pins the person, the start or both, and unpins.
 * @param {TaskInfo} info
 * @param {string} state
 * @param {boolean} isOpen
 * @returns {HTMLElement | null}
 */
export function pinSection(info, state, isOpen) {
  const { model } = data;
  const { pin, task, ref } = info;
  if (state === 'finished' && !pin) return null;
  const fields = pinFields(info);
  const preview = orToast(() => confirmedPin(fields.read()).then(event => event && tryInPlace(event)));
  /** @type {(event: SubmitEvent) => void} */
  const onsubmit = event => {
    event.preventDefault();
    preview();
  };
  const form = h('form', { class: 'stack', onsubmit }, fields.element, h('div', { class: 'actions' },
    h('button', { class: 'button primary', 'data-key': 'Pin' }, 'Pin…'),
    pin && button('Unpin…', () => tryInPlace(newEvent('TaskUnpinned', ref)), { kind: 'quiet' })));
  const required = !pin && pinInWords({ auditorId: task.requiredAuditor, start: task.requiredStart }, model);
  const title = pin ? `Pinned to ${pinInWords(pin, model)}` : required ? `The engagement requires ${required}` : 'Pin the person, the start or both';
  return h('details', { class: 'pinning', open: isOpen || Boolean(pin) }, h('summary', { 'data-key': 'pinning' }, icon('pin'), h('span', { class: 'grow' }, title), icon('chevron')), form);
}
