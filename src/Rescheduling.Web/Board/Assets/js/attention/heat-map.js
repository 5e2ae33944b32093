// Utilisation by level and week. Every cell also holds its figure, so that colour is never the only cue.
import { dayOfMonth, longDate, shortMonth } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { number } from '../lib/words.js';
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
    h('tbody', {}, levels.toReversed().filter(level => byLevel.has(level)).map(level => {
      const byWeek = Map.groupBy(byLevel.get(level) ?? [], cell => cell.week);
      return h('tr', {}, h('th', { scope: 'row' }, level), weeks.map(week => heatCell(level, week, byWeek.get(week) ?? [])));
    })));
  const key = h('ul', { class: 'heat-key', 'aria-label': 'Shades' }, ['Free', 'Under 25%', '25–49%', '50–74%', '75–89%', '90–100%', 'Over 100%: needs a hire']
    .map((label, shade) => h('li', {}, h('span', { class: `shade-${shade}` }), label)));
  return [h('div', { class: 'heat-scroll', tabindex: 0, role: 'region', 'aria-label': 'Utilisation by level and week' }, table), key];
}

/** @type {(level: string, week: string, parts: LevelWeek[]) => HTMLElement} */
function heatCell(level, week, parts) {
  const available = parts.reduce((sum, part) => sum + part.availableHours, 0);
  const booked = parts.reduce((sum, part) => sum + part.bookedHours, 0);
  const percent = booked === 0 ? 0 : Math.max(1, Math.round((100 * booked) / available));
  const text = available === 0 ? (booked > 0 ? '!' : '–') : String(percent);
  return withTip([`${level}, week of ${longDate(week)}`, `${number(booked)} of ${number(available)} hours booked`],
    h('td', { class: `shade-${shades.findLastIndex(least => percent >= least)}` }, text));
}
