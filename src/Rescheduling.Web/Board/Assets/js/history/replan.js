// Replan and Restore. Both are requests for a plan, and are previewed like any edit.
import { teams } from '../editing/choices.js';
import { h } from '../lib/dom.js';
import { button, field, options } from '../lib/parts.js';
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { partitionKey } from '../state/model.js';
import { view } from '../state/view.js';
import { draft, tryInstead } from '../what-if/draft.js';

/** @type {(version: Partition & { version: number }) => HTMLElement} */
export const restoreButton = ({ auditType, region, version }) =>
  button('Restore this version', () => tryRequest({ auditType, region, fromVersion: version }), { kind: 'small', icon: 'undo' });

/** @returns {HTMLElement} A button that opens the choices beneath it. */
export function replanSection() {
  const slot = h('div');
  /** @type {HTMLButtonElement} */
  const opener = button('Replan', () => show(slot.childElementCount === 0), { kind: 'small', icon: 'replan' });
  /** @type {(isOpen: boolean) => void} */
  const show = isOpen => {
    opener.setAttribute('aria-expanded', String(isOpen));
    slot.replaceChildren(...(isOpen ? [replanForm()] : []));
  };
  show(false);
  const hint = h('p', { class: 'hint' }, 'Choose a version to see or restore it.');
  return h('div', { class: 'replan' }, h('div', { class: 'spread' }, hint, opener), slot);
}

/** @returns {HTMLElement} */
function replanForm() {
  const { plans } = data.model;
  const team = h('select', {}, options([['', 'All teams'], ...teams()], view.partition));
  const [fewMoves, fromScratch] = [true, false].map(checked => h('input', { type: 'radio', name: 'replan', checked }));
  /** @type {(input: HTMLElement, label: string, hint: string) => HTMLElement} */
  const choice = (input, label, hint) => h('label', { class: 'choice' }, input, h('span', {}, label, h('small', {}, hint)));
  /** @type {(event: SubmitEvent) => void} */
  const onsubmit = event => {
    event.preventDefault();
    const plan = plans.find(candidate => partitionKey(candidate) === team.value);
    tryRequest({ auditType: plan?.auditType, region: plan?.region, fromScratch: fromScratch.checked });
  };
  return h('form', { class: 'stack', onsubmit },
    field('Team to replan', team),
    h('div', { class: 'stack', role: 'radiogroup', 'aria-label': 'How to replan' },
      choice(fewMoves, 'Move as few people as possible', 'A booking changes only where that is clearly worth it.'),
      choice(fromScratch, 'From scratch', 'Any booking that has not begun may change. Pins stay.')),
    h('button', { class: 'button primary' }, 'Preview the new plan'));
}

/** @type {(request: ReplanScope) => void} A second one for a team replaces the first. */
function tryRequest(request) {
  /** @type {(event: FirmEvent) => boolean} */
  const isReplaced = ({ type, data: other, undoes }) =>
    type === 'ReplanRequested' && !undoes && other.auditType === request.auditType && other.region === request.region;
  tryInstead(draft.events.filter(isReplaced), [newEvent('ReplanRequested', request)]);
}
