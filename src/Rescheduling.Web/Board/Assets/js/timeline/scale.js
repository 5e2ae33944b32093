import { dayOf, mondayOf } from '../lib/dates.js';

/** @import { Model } from '../state/model.js' */
/** @typedef {ReturnType<typeof scaleOf>} Scale */

/** @type {Record<string, number>} */
const pixelsPerDay = { weeks: 44, month: 22, quarter: 10 };
const daysInYearView = 378;

/**
 * Maps dates to pixels. It begins on a Monday, so that one repeating background can shade the weekends.
 * @param {Model} model
 * @param {string} today
 * @param {string} zoom
 * @param {number} visibleWidth
 */
export function scaleOf(model, today, zoom, visibleWidth) {
  let [earliest, latest] = [today, today];
  for (const { firm, schedule } of model.plans) {
    for (const { from, to } of [...firm.engagements.flatMap(engagement => engagement.phases), ...schedule.assignments.map(work => ({ from: work.start, to: work.end }))]) {
      if (from < earliest) earliest = from;
      if (to > latest) latest = to;
    }
  }
  const day = pixelsPerDay[zoom] ?? Math.max(1.5, visibleWidth / daysInYearView);
  const first = mondayOf(dayOf(earliest)) - 7;
  const last = Math.max(dayOf(latest) + 7, mondayOf(dayOf(today)) - 8 + Math.floor(visibleWidth / day));
  return {
    day,
    first,
    last,
    today,
    width: (last - first + 1) * day,
    /** @type {(date: string) => number} */
    x: date => (dayOf(date) - first) * day,
    /** @type {(from?: string, to?: string) => { left: string, width: string } | null} Null if it lies outside. An open end runs to the edge. */
    span: (from, to) => {
      const [start, end] = [from ? Math.max(first, dayOf(from)) : first, to ? Math.min(last, dayOf(to)) : last];
      return start > end ? null : { left: `${(start - first) * day}px`, width: `${(end - start + 1) * day}px` };
    },
  };
}
