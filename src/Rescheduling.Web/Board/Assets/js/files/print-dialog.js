// Chooses the weeks to print, and puts their sheet in the page for as long as the browser prints.
import { dateOf, dateRange, dayOf, mondayOf } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { button, field } from '../lib/parts.js';
import { data } from '../state/data.js';
import { shown } from '../state/shown.js';
import { view } from '../state/view.js';
import { filtersInWords, printSheet } from './print-sheet.js';
import { daysOf } from './print-stretches.js';

/** @import { Weeks } from './print-sheet.js' */

const [usualWeeks, mostWeeks] = [8, 60];

/** @type {Weeks | null} Set from the dialog's Print until the browser has printed. */
let chosen = null;

/** @returns {void} */
export function askWhatToPrint() {
  const { monday, count } = weeksInSight();
  const first = h('input', { type: 'date', required: true, min: '1900-01-01', max: '2199-12-31', value: dateOf(monday) });
  const weeks = h('input', { type: 'number', required: true, min: 1, max: mostWeeks, value: count });
  const days = h('p', { role: 'status' });
  const entered = () => ({ monday: mondayOf(dayOf(first.value)), count: weeks.valueAsNumber });
  const describe = () => {
    const isValid = first.validity.valid && weeks.validity.valid;
    days.textContent = isValid ? dateRange(...daysOf(entered())) : `Give a day, and 1 to ${mostWeeks} weeks.`;
  };
  /** @type {(event: Event) => void} */
  const print = event => {
    event.preventDefault();
    chosen = entered();
    dialog.close();
    window.print();
  };
  /** @type {HTMLDialogElement} */
  const dialog = h('dialog', { class: 'print-dialog', 'aria-label': 'Print the plan', onclose: () => dialog.remove() },
    h('form', { class: 'stack', onsubmit: print, oninput: describe },
      h('h2', {}, 'Print the plan'),
      h('div', { class: 'fields' }, field('First week', first), field('Number of weeks', weeks)),
      h('div', {}, days, h('p', { class: 'hint' }, `${filtersInWords(data.model)}. The timeline’s filters choose the rows.`)),
      h('div', { class: 'actions' }, h('button', { class: 'button primary' }, 'Print'), button('Cancel', () => dialog.close()))));
  describe();
  document.body.append(dialog);
  dialog.showModal();
}

/**
 * Those of the timeline, as its own measures give them. On another page, the weeks from where it was left.
 * @returns {Weeks}
 */
function weeksInSight() {
  const today = data.status?.today ?? '';
  const grid = /** @type {HTMLElement | null} */ (document.querySelector('.grid'));
  if (!grid?.clientWidth) return { monday: mondayOf(dayOf(view.from || today)), count: usualWeeks };
  const [dayWidth, todayAt] = ['--day', '--today'].map(name => parseFloat(grid.style.getPropertyValue(name)));
  const firstDay = Math.round(dayOf(today) + (grid.scrollLeft - todayAt) / dayWidth);
  const days = Math.floor((grid.clientWidth - (grid.querySelector('.corner')?.clientWidth ?? 0)) / dayWidth);
  const monday = mondayOf(firstDay);
  return { monday, count: Math.min(mostWeeks, Math.max(1, Math.ceil((firstDay + days - monday) / 7))) };
}

addEventListener('beforeprint', () => {
  const isOnTimeline = view.page === 'timeline' && data.session.signedIn && data.model.plans.length > 0;
  if (!data.status || !(chosen || isOnTimeline)) return;
  document.querySelector('.print-sheet')?.remove();
  document.body.append(printSheet(shown(), chosen ?? weeksInSight(), data.status.today));
});

addEventListener('afterprint', () => {
  chosen = null;
  document.querySelector('.print-sheet')?.remove();
});
