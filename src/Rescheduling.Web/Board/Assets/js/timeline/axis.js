import { dateOf, dayOf, dayOfMonth, mondayOf, monthAndYear, shortMonth, weekday } from '../lib/dates.js';
import { h } from '../lib/dom.js';

/** @import { Scale } from './scale.js' */

/**
 * The months, and under them days or Mondays as the zoom allows, between two pixel offsets.
 * @param {Scale} scale
 * @param {number} left
 * @param {number} right
 * @returns {HTMLElement[]}
 */
export function axisBetween(scale, left, right) {
  const from = Math.max(scale.first, scale.first + Math.floor(left / scale.day) - 31);
  const to = Math.min(scale.last, scale.first + Math.ceil(right / scale.day));
  const marks = [];
  for (let day = from; day <= to; day++) {
    const date = dateOf(day);
    if (dayOfMonth(date) === 1 || day === scale.first) marks.push(month(scale, date));
    if (scale.day >= 20) {
      marks.push(h('div', { class: ['axis-day', day - mondayOf(day) > 4 && 'weekend', date === scale.today && 'is-today'], style: scale.span(date, date) },
        h('span', {}, scale.day >= 40 && h('small', {}, weekday(date).slice(0, 2)), dayOfMonth(date))));
    } else if (scale.day >= 4 && day === mondayOf(day)) {
      const isUnderToday = Math.abs(scale.x(date) + 10 - scale.x(scale.today)) < 30;
      marks.push(h('div', { class: 'axis-week', style: scale.span(date, dateOf(day + 6)) }, !isUnderToday && dayOfMonth(date)));
    }
  }
  if (scale.day < 20) marks.push(h('div', { class: 'axis-today', style: { left: `${scale.x(scale.today)}px` } }, 'Today'));
  return marks;
}

/** @type {(scale: Scale, date: string) => HTMLElement} */
function month(scale, date) {
  const inNextMonth = dateOf(dayOf(date) - dayOfMonth(date) + 32);
  const end = dayOf(inNextMonth) - dayOfMonth(inNextMonth);
  const width = (Math.min(end, scale.last) - dayOf(date) + 1) * scale.day;
  const short = date.slice(5, 7) === '01' && width > 68 ? `${shortMonth(date)} ${date.slice(0, 4)}` : shortMonth(date);
  return h('div', { class: 'axis-month', style: scale.span(date, dateOf(end)) }, width > 40 && h('span', {}, width > 130 ? monthAndYear(date) : short));
}
