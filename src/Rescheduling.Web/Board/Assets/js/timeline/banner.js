// Says which plan the timeline shows whenever that is not simply the current one.
import { restoreButton } from '../history/replan.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button } from '../lib/parts.js';
import { count, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { go, view } from '../state/view.js';

/** @import { IconName } from '../lib/icons.js' */
/** @import { Shown } from '../state/shown.js' */

/** @returns {void} */
export function showCurrentPlan() {
  data.news = null;
  go({ of: '', version: '', only: '' });
}

/**
 * @param {Shown} shown
 * @param {() => void} showNext Scrolls to the next highlighted change.
 * @returns {HTMLElement | null}
 */
export function banner({ kind, changes, version, error }, showNext) {
  const onlyChanged = changes.length > 0 && h('label', { class: 'check' },
    h('input', { type: 'checkbox', checked: view.only === 'changed', 'data-key': 'only', onchange: () => go({ only: view.only ? '' : 'changed' }) }), 'Only affected rows');
  /** @type {(name: IconName, title: string, text: string, leave?: string) => HTMLElement} */
  const strip = (name, title, text, leave) => h('div', { class: ['banner', kind] },
    icon(name), h('p', {}, h('b', {}, title), ' ', text), onlyChanged,
    changes.length > 0 && button(changes.length > 1 ? 'Next change' : 'Show', showNext, { kind: 'small' }),
    kind === 'earlier' && version && restoreButton(version), leave && button(leave, showCurrentPlan, { kind: 'small' }));

  if (error) return strip('alert', 'That version cannot be shown.', error, 'Back to the current plan');
  if (kind === 'preview') return strip('flask', 'What-if preview.', 'Nothing changes until you apply it.');
  if (!version) return null;
  const name = `${partitionName(version)}, version ${version.version}`;
  if (kind === 'earlier') return strip('clock', `Earlier plan: ${name}.`, '', 'Back to the current plan');
  return changes.length > 0 ? strip('changed', `${name}.`, `${count(changes.length, 'change')} highlighted.`, 'Clear') : null;
}
