// Where a key takes a task that is being moved.
import { dayOf } from '../lib/dates.js';
import { rowSteps } from '../timeline/keys.js';
import { nearestSpot } from './targets.js';

/** @import { Row } from '../timeline/rows.js' */
/** @import { Move } from './move.js' */

/** @type {Record<string, number>} */
const daySteps = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * @param {KeyboardEvent} event
 * @param {Move} move
 * @param {Row[]} rows
 * @returns {Move['aim'] | null} Null for a key that does not steer.
 */
export function aimAfter({ key, shiftKey }, move, rows) {
  if (key in rowSteps) return { ...move.aim, rowKey: rowAfter(rowSteps[key], move, rows) };
  if (!(key in daySteps)) return null;
  const [step, spots, here] = [daySteps[key], move.target?.spots ?? [], move.spot];
  if (!here) return move.aim;
  const ahead = step > 0 ? spots.filter(spot => spot.start > here.start) : spots.filter(spot => spot.start < here.start);
  const next = nearestSpot(ahead, dayOf(here.start) + step * (shiftKey ? 7 : 1)) ?? here;
  return { ...move.aim, day: dayOf(next.start) };
}

/**
 * Rows without a legal place are skipped.
 * @type {(step: number, move: Move, rows: Row[]) => string}
 */
function rowAfter(step, { aim, targets }, rows) {
  const top = rows.find(row => row.key === aim.rowKey)?.top ?? 0;
  const usable = targets.filter(target => target.spots.length > 0).map(target => target.row);
  const ahead = step > 0 ? usable.filter(row => row.top > top) : usable.filter(row => row.top < top).reverse();
  return ahead.slice(0, Math.abs(step)).at(-1)?.key ?? aim.rowKey;
}
