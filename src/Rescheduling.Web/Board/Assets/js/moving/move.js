// One move of a task, from picking it up to its preview. The pointer and the keyboard both steer it through here.
import { confirmedPin, fetchPlaces } from '../editing/pinning.js';
import { messageOf } from '../lib/api.js';
import { dayOf } from '../lib/dates.js';
import { toast } from '../lib/parts.js';
import { data } from '../state/data.js';
import { taskKey } from '../state/model.js';
import { tryInPlace } from '../what-if/draft.js';
import { nearestSpot, targetsOf } from './targets.js';

/** @import { Model, TaskInfo } from '../state/model.js' */
/** @import { Bar, Row } from '../timeline/rows.js' */
/** @import { Spot, Target } from './targets.js' */

/** How far beside its legal days a task is still taken to mean them. */
const reachInDays = 4;

export class Move {
  /** @type {TaskPlaces | null} Null until the worker has answered. */
  places = null;
  /** @type {Target[]} In the order of the rows. */
  targets = [];
  /** Where the reader holds the task: a row, and the day of its start. */
  aim;
  /** A key goes to the nearest legal place however far that is; a pointer must be near it. */
  snapsFromAfar = false;
  /** @type {{ rows: Row[], model: Model } | null} */
  #layout = null;

  /**
   * @param {Bar} bar
   * @param {Row} row
   * @param {TaskInfo} info
   */
  constructor(bar, row, info) {
    this.bar = bar;
    this.info = info;
    this.aim = { rowKey: row.key, day: dayOf(bar.start) };
    this.loaded = fetchPlaces(info.ref).then(places => { this.places = places; }, error => toast(messageOf(error), 'danger'));
  }

  /**
   * Null for what cannot move: finished work, a place that work has left, and a task that is only supposed.
   * @type {(bar: Bar | undefined, row: Row, today: string) => Move | null}
   */
  static of(bar, row, today) {
    const info = bar && data.model.tasks.get(taskKey(bar.ref));
    const isOver = bar?.kind === 'former' || (bar?.kind === 'work' && bar.end < today);
    return bar && info && !isOver ? new Move(bar, row, info) : null;
  }

  /**
   * The rows are made anew whenever the plan changes, also in mid-move.
   * @type {(rows: Row[], model: Model) => void}
   */
  fitTo(rows, model) {
    if (!this.places || this.#layout?.rows === rows) return;
    this.#layout = { rows, model };
    this.targets = targetsOf(this.bar, this.info, this.places, rows, model);
  }

  /** @returns {Target | undefined} */
  get target() {
    return this.targets.find(target => target.row.key === this.aim.rowKey);
  }

  /** @returns {Spot | undefined} */
  get spot() {
    const { day } = this.aim;
    const spot = nearestSpot(this.target?.spots ?? [], day);
    if (!spot || this.snapsFromAfar || this.places?.hasBegun) return spot;
    return day >= dayOf(spot.start) - reachInDays && day <= dayOf(spot.end) + reachInDays ? spot : undefined;
  }

  /** @returns {boolean} */
  get isWhereItWas() {
    return this.target?.own.auditorId === this.bar.work?.auditorId && this.spot?.start === this.bar.work?.start;
  }

  /** @returns {Promise<void>} */
  async drop() {
    const { target, spot, places } = this;
    if (target?.own.barred) toast(`Not moved to ${data.model.auditorName(target.own.auditorId)}. ${target.own.barred}`, 'warn');
    if (!target || !spot || !places || this.isWhereItWas) return;
    const pin = { ...this.info.ref, auditorId: target.own.auditorId, start: places.hasBegun ? undefined : spot.start };
    const event = await confirmedPin(pin, places);
    if (event) tryInPlace(event);
  }
}
