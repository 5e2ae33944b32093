// Utilisation by level and week. Every cell also holds its figure, so that colour is never the only cue.
import { withArrowKeys } from '../free/arrow-keys.js';
import { totalOf } from '../free/people.js';
import { bookedInWords } from '../free/table.js';
import { dayOfMonth, longDate, shortMonth } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { count } from '../lib/words.js';
import { go } from '../state/view.js';
import { withTip } from '../timeline/tip.js';

/** The least percentage of each shade. */
const shades = [0, 1, 25, 50, 75, 90, 101];

/**
 * @param {LevelWeek[]} cells Of any number of partitions, which are added up.
 * @param {string[]} levels Junior first.
 * @returns {HTMLElement[]}
 */
export function heatMap(cells, levels) {
  const weeks = [...new Set(cells.map(cell => cell.week))].sort();
  const byLevel = Map.groupBy(cells, cell => cell.level);
  const months = [...Map.groupBy(weeks, week => week.slice(0, 7)).values()];
  const table = h('table', { class: 'heat' },
    h('thead', {},
      h('tr', {}, h('td'), months.map(month => h('th', { scope: 'colgroup', colspan: month.length, class: 'heat-month' }, shortMonth(month[0]), month.length > 2 && h('small', {}, ` ${month[0].slice(0, 4)}`)))),
      h('tr', {}, h('td', {}, 'Week of'), weeks.map(week => h('th', { scope: 'col', 'aria-label': `Week of ${longDate(week)}` }, dayOfMonth(week))))),
    withArrowKeys(h('tbody', {}, levels.toReversed().filter(level => byLevel.has(level)).map(level => {
      const byWeek = Map.groupBy(byLevel.get(level) ?? [], cell => cell.week);
      return h('tr', {}, h('th', { scope: 'row' }, level), weeks.map(week => heatCell(level, week, byWeek.get(week) ?? [])));
    }))));
  const key = h('ul', { class: 'heat-key', 'aria-label': 'Shades' }, ['Free', 'Under 25%', '25–49%', '50–74%', '75–89%', '90–100%', 'Over 100%: needs a hire']
    .map((label, shade) => h('li', {}, h('span', { class: `shade-${shade}` }), label)));
  return [h('div', { class: 'heat-scroll', role: 'region', 'aria-label': 'Utilisation by level and week' }, table), key];
}

/** @type {(level: string, week: string, parts: LevelWeek[]) => HTMLElement} */
function heatCell(level, week, parts) {
  const total = totalOf(parts);
  const { availableHours: available, bookedHours: booked } = total;
  const percent = booked === 0 ? 0 : Math.max(1, Math.round((100 * booked) / available));
  const text = available === 0 ? (booked > 0 ? '!' : '–') : String(percent);
  const lines = [`${level}, week of ${longDate(week)}`, bookedInWords(total), `${count(total.freeHours, 'hour')} free`];
  return h('td', {}, withTip(lines, h('button', {
    type: 'button',
    class: `shade-${shades.findLastIndex(least => percent >= least)}`,
    tabindex: -1,
    'data-key': `${week} ${level}`,
    'aria-label': `${text}${available > 0 ? '%' : ''} ${lines.join(', ')}`,
    onclick: () => go({ page: 'free', week, level, skill: '', hours: '' }),
  }, text)));
}
