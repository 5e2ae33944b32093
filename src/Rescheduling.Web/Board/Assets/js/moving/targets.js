// Where a task may go on the timeline's rows. The worker says what is legal; what is in the way is read from the plan on show.
import { dayOf } from '../lib/dates.js';
import { partitionKey, taskKey } from '../state/model.js';

/** @import { Model, TaskInfo } from '../state/model.js' */
/** @import { Bar, Row } from '../timeline/rows.js' */
/** @typedef {TaskPlace & { inTheWay: Assignment[] }} Spot */
/** @typedef {{ row: Row, own: AuditorPlaces, spots: Spot[] }} Target A row, and the auditor whom a drop on it means. */

/** @type {(spot: Spot) => boolean} */
export const isFree = spot => spot.inTheWay.length + spot.linked.length === 0;

/**
 * On an engagement's row the task keeps its auditor and only moves in time.
 * @type {(bar: Bar, info: TaskInfo, places: TaskPlaces, rows: Row[], model: Model) => Target[]}
 */
export function targetsOf(bar, info, places, rows, model) {
  const byAuditor = new Map(places.auditors.map(own => [own.auditorId, own]));
  const plan = model.plans.find(candidate => partitionKey(candidate) === partitionKey(info.plan));
  const others = plan?.schedule.assignments.filter(work => taskKey(work) !== info.key) ?? [];
  const bookings = Map.groupBy(others, work => work.auditorId);
  return rows.filter(row => row.plan === plan).flatMap(row => {
    const isOwnClient = row.kind === 'engagement' && row.id === info.engagement.id;
    const own = byAuditor.get((row.kind === 'auditor' ? row.id : isOwnClient && bar.work?.auditorId) || '');
    if (!own) return [];
    const booked = bookings.get(own.auditorId) ?? [];
    /** @type {(place: TaskPlace) => Assignment[]} */
    const workOn = ({ start, end }) => booked.filter(work => work.start <= end && work.end >= start);
    const spots = own.places.map(place => ({ ...place, inTheWay: workOn(place) }));
    return [{ row, own, spots: places.hasBegun ? likeliest(spots) : spots }];
  });
}

/**
 * The planner chooses when the rest of a task starts, and prefers early days that move nothing.
 * @type {(spots: Spot[]) => Spot[]}
 */
const likeliest = spots => (spots.some(isFree) ? spots.filter(isFree) : spots).slice(0, 1);

/** @type {(spots: Spot[], day: number) => Spot | undefined} */
export function nearestSpot(spots, day) {
  /** @type {(spot: Spot) => number} */
  const distance = spot => Math.abs(dayOf(spot.start) - day);
  return spots.length === 0 ? undefined : spots.reduce((best, spot) => (distance(spot) < distance(best) ? spot : best));
}

/**
 * The runs of days that the spots cover. A weekend does not break a run.
 * @type {(spots: Spot[], all: Spot[]) => Days[]}
 */
export function daysCovered(spots, all) {
  /** @type {Days[]} */
  const runs = [];
  const chosen = new Set(spots);
  all.forEach((spot, index) => {
    const run = runs.at(-1);
    if (!chosen.has(spot)) return;
    const follows = chosen.has(all[index - 1]) && run !== undefined && dayOf(spot.start) - dayOf(run.to) <= 3;
    if (run && (follows || spot.start <= run.to)) run.to = spot.end;
    else runs.push({ from: spot.start, to: spot.end });
  });
  return runs;
}
