// What the timeline shows during a move: the legal days on each row, the task where it would land, and a sentence about that place.
import { overridesOf } from '../editing/pinning.js';
import { dateRange, dayOf } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { count, listed } from '../lib/words.js';
import { data } from '../state/data.js';
import { laneHeight, laneTop } from '../timeline/rows.js';
import { daysCovered, isFree } from './targets.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Row } from '../timeline/rows.js' */
/** @import { Scale } from '../timeline/scale.js' */
/** @import { Move } from './move.js' */
/** @import { Spot, Target } from './targets.js' */

const legalDays = h('div', { class: 'drop-places', 'aria-hidden': true });
const ghost = h('div', { class: 'ghost', 'aria-hidden': true });
const targetsChanged = changeDetector();

/** @type {(move: Move, body: HTMLElement, rows: Row[], scale: Scale) => void} */
export function drawMarks(move, body, rows, scale) {
  if (!ghost.isConnected) {
    ghost.textContent = data.model.clientName(move.info.engagement.id);
    body.append(legalDays, ghost);
    body.classList.add('is-moving');
  }
  if (targetsChanged(move.targets, scale)) fill(legalDays, move.targets.map(target => daysOn(target, move, scale)));
  const row = rows.find(({ key }) => key === move.aim.rowKey);
  ghost.hidden = !row;
  if (!row) return;
  const { spot, bar } = move;
  const first = spot ? dayOf(spot.start) : move.aim.day;
  const days = spot ? dayOf(spot.end) - first : dayOf(bar.end) - dayOf(bar.start);
  const lane = row.kind === 'engagement' ? bar.lane : 0;
  ghost.className = `ghost ${!spot ? 'barred-place' : isFree(spot) ? 'free-place' : 'taken-place'}`;
  ghost.style.width = `${(days + 1) * scale.day}px`;
  ghost.style.translate = `${(first - scale.first) * scale.day}px ${row.top + laneTop[row.kind] + lane * laneHeight}px`;
}

/** @type {(body: HTMLElement) => void} */
export function removeMarks(body) {
  body.classList.remove('is-moving');
  legalDays.remove();
  ghost.remove();
}

/** @type {(target: Target, move: Move, scale: Scale) => Child} */
function daysOn({ row, own, spots }, move, scale) {
  const asksFirst = own.overrides.length > 0 && own.auditorId !== move.info.task.requiredAuditor;
  /** @type {(kind: string, chosen: Spot[]) => HTMLElement[]} */
  const runs = (kind, chosen) => daysCovered(chosen, spots).map(({ from, to }) => h('div', {
    class: [kind, asksFirst && 'asks-first'],
    style: { ...scale.span(from, to), top: `${row.top + 2}px`, height: `${row.height - 5}px` },
    'data-auditor': own.auditorId,
  }));
  return [runs('taken-place', spots), runs('free-place', spots.filter(isFree))];
}

/** @type {(move: Move) => Child} */
export function placeInWords(move) {
  const { target, spot, places, info } = move;
  if (!places) return 'Looking for its legal places…';
  if (!move.targets.some(({ spots }) => spots.length > 0) && !target) return 'Nobody in these rows can do it within its phase.';
  if (!target) return 'Choose one of the marked places.';
  const { auditorId, barred } = target.own;
  const name = data.model.auditorName(auditorId);
  if (barred) return [h('b', {}, `Not ${name}. `), barred];
  if (!spot) return [h('b', {}, 'Not on these days. '), `Its phase is ${dateRange(info.phase.from, info.phase.to)}.`];
  const days = dateRange(spot.start, spot.end);
  const overrides = move.isWhereItWas ? [] : overridesOf({ ...info.ref, auditorId }, places);
  return [
    h('b', {}, places.hasBegun ? `${name} takes over the rest, probably ${days}. ` : `${name}, ${days}. `),
    [move.isWhereItWas ? 'It is here now.' : consequence(spot), ...overrides].join(' '),
  ];
}

/** @type {(spot: Spot) => string} */
function consequence({ inTheWay, linked }) {
  const others = inTheWay.map(work => `${data.model.clientName(work.engagementId)}, ${work.taskId}`);
  const sentences = [
    others.length > 0 && `${others.length > 1 ? count(others.length, 'other task') : others[0]} would have to move.`,
    linked.length > 0 && `Its link to ${listed(linked)} would move other work.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'Free on these days.';
}
