// Where a key takes the focus. A place is a row and one of its bars, or the row's label where there is no bar.
import { dayOf } from '../lib/dates.js';

/** @import { Bar, Row } from './rows.js' */
/** @typedef {{ row: Row, bar?: Bar }} Place */

/** @type {Record<string, number>} */
export const rowSteps = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

/**
 * @param {KeyboardEvent} event
 * @param {Place} place
 * @param {Row[]} rows
 * @param {string} leftmostDate The first date in sight, where a step right from the label lands.
 * @returns {Place | null} Null for a key that is not the timeline's.
 */
export function placeAfter({ key, ctrlKey, altKey, metaKey }, { row, bar }, rows, leftmostDate) {
  if (altKey || metaKey) return null;
  const stops = rows.filter(other => other.kind !== 'group');
  const index = bar ? row.bars.indexOf(bar) : -1;
  if (key in rowSteps) {
    const next = stops[Math.max(0, Math.min(stops.length - 1, stops.indexOf(row) + rowSteps[key]))];
    return { row: next, bar: bar && nearest(next.bars, bar.start) };
  }
  switch (key) {
    case 'ArrowLeft': return { row, bar: row.bars[index - 1] };
    case 'ArrowRight': return { row, bar: bar ? row.bars[index + 1] ?? bar : row.bars.find(other => other.end >= leftmostDate) ?? row.bars.at(-1) };
    case 'Home': return { row: ctrlKey ? stops[0] : row };
    case 'End': return ctrlKey ? { row: stops[stops.length - 1] } : { row, bar: row.bars.at(-1) };
    default: return null;
  }
}

/** @type {(bars: Bar[], date: string) => Bar | undefined} */
const nearest = (bars, date) => bars.toSorted((a, b) => Math.abs(dayOf(a.start) - dayOf(date)) - Math.abs(dayOf(b.start) - dayOf(date)))[0];
