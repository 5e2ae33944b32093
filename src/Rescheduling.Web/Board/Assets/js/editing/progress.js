// Says that a task is done, late or not begun.
import { dateOf, dayOf } from '../lib/dates.js';
import { fill, h } from '../lib/dom.js';
import { button, field } from '../lib/parts.js';
import { newEvent } from '../state/events.js';
import { tryInPlace } from '../what-if/draft.js';

/** @import { TaskInfo } from '../state/model.js' */

/** @type {(info: TaskInfo) => HTMLElement} */
export function progressSection({ ref, task, plan, assignments }) {
  const yesterday = dateOf(dayOf(plan.today) - 1);
  const wasToBegin = assignments.some(work => work.start < plan.today);
  const beginsToday = !wasToBegin && assignments.some(work => work.start === plan.today);

  // A report counts to the end of its day, and a scheduler mostly hears of work in the morning.
  const asOf = h('input', { type: 'date', required: true, value: beginsToday ? plan.today : yesterday, max: plan.today });
  const details = h('div');
  /** @type {(hoursLeft: number, begun?: boolean) => unknown} */
  const report = (hoursLeft, begun) =>
    asOf.reportValidity() && tryInPlace(newEvent('ProgressReported', { ...ref, asOf: asOf.value, hoursLeft, begun }));

  /** @type {(label: string, suggested?: number, begun?: boolean) => void} */
  const askForHours = (label, suggested, begun) => {
    const hours = h('input', { type: 'number', required: true, min: 0.25, step: 'any', value: suggested });
    /** @type {(event: SubmitEvent) => void} */
    const onsubmit = event => {
      event.preventDefault();
      report(hours.valueAsNumber, begun);
    };
    const submit = h('button', { class: 'button primary' }, 'See what would change');
    fill(details, h('form', { class: 'fields', onsubmit }, field(label, hours), submit));
    hours.focus();
    hours.select();
  };
  const withdraw = () => tryInPlace(newEvent('ProgressWithdrawn', ref));
  return h('section', { class: 'progress', 'aria-label': 'Progress' },
    h('h3', {}, 'Progress'),
    h('div', { class: 'fields' },
      field('At the end of', asOf),
      button('Done', () => report(0)),
      button(wasToBegin || beginsToday ? 'Late' : 'Other hours', () => askForHours('Hours left')),
      wasToBegin && button('Not begun', () => askForHours('Hours to do', task.hours, false))),
    details,
    task.progress && button('Withdraw the report…', withdraw, { kind: 'quiet small' }));
}
