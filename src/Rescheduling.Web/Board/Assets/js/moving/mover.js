// Lets the timeline's tasks be moved: by dragging, by the key M and the arrows, or by Move in a task's panel and a tap.
import { changeDetector, fill, h } from '../lib/dom.js';
import { button } from '../lib/parts.js';
import { data } from '../state/data.js';
import { followPointer } from './dragging.js';
import { aimAfter } from './keys.js';
import { drawMarks, placeInWords, removeMarks } from './marks.js';
import { Move } from './move.js';

/** @import { Grid } from '../timeline/grid.js' */
/** @import { Place } from '../timeline/keys.js' */
/** @import { Point } from './dragging.js' */

const key = [['free-place', 'Free'], ['taken-place', 'Moves other work'], ['free-place asks-first', 'Overrides a limit']];

export class Mover {
  #words = h('p', { role: 'status' });
  #steering = h('div', { class: 'actions' },
    h('small', { id: 'move-keys' }, 'Arrow keys choose, with Shift by the week.'),
    button('Move here', () => this.#finish(true), { kind: 'primary small' }),
    button('Cancel', () => this.#finish(false), { kind: 'small' }));
  element = h('div', { class: 'move-strip', role: 'application', tabindex: -1, hidden: true, 'aria-describedby': 'move-keys' },
    this.#words,
    h('ul', { 'aria-hidden': true }, key.map(([kind, label]) => h('li', {}, h('span', { class: kind }), label))),
    this.#steering);

  /** Off while the timeline shows an earlier version. */
  isEnabled = true;
  #grid;
  /** @type {Move | null} */
  #move = null;
  #letGo = () => {};
  #placeChanged = changeDetector();

  /** @param {Grid} grid */
  constructor(grid) {
    this.#grid = grid;
    grid.onPaint = () => this.#draw();
    grid.element.addEventListener('pointerdown', event => this.#press(event));
    grid.element.addEventListener('click', event => this.#tap(event), { capture: true });
    grid.element.addEventListener('keydown', event => {
      const isPlainM = event.key.toLowerCase() === 'm' && !event.ctrlKey && !event.metaKey && !event.altKey;
      if (isPlainM && !this.#move) this.pickUp(grid.placeOf(event.target));
    });
    addEventListener('keydown', event => this.#steer(event), { capture: true });
  }

  /**
   * Begins a move that keys or a tap steer.
   * @type {(place?: Place) => void}
   */
  pickUp(place) {
    const move = this.#moveOf(place);
    if (!move) return;
    move.snapsFromAfar = true;
    this.#begin(move);
    this.element.focus();
  }

  /** @returns {void} */
  cancel() {
    this.#letGo();
    this.#finish(false);
  }

  /** @type {(place?: Place) => Move | null} */
  #moveOf(place) {
    return place && this.isEnabled ? Move.of(place.bar, place.row, this.#grid.content.today) : null;
  }

  /**
   * The places are asked for at the press, so that they are there when the drag begins.
   * @type {(press: PointerEvent) => void}
   */
  #press(press) {
    const isUsable = !this.#move && press.button === 0 && press.pointerType !== 'touch';
    const move = isUsable ? this.#moveOf(this.#grid.placeOf(press.target)) : null;
    if (!move) return;

    // An unstaffed task's bar is its whole phase, so the pointer holds the task by its start.
    const grip = move.bar.work ? this.#grid.dayAt(press.clientX) - move.aim.day : 0.5;
    this.#letGo = followPointer(press, this.#grid, {
      begin: () => this.#begin(move),
      moveTo: point => this.#aimAt(point, grip),
      end: isDropped => this.#finish(isDropped),
    });
  }

  /** @type {(click: MouseEvent) => void} */
  #tap(click) {
    const move = this.#move;
    if (!move?.snapsFromAfar) return;
    click.stopPropagation();
    this.#aimAt({ x: click.clientX, y: click.clientY }, 0.5);
    this.element.focus();
  }

  /** @type {(point: Point, grip: number) => void} */
  #aimAt({ x, y }, grip) {
    if (!this.#move) return;
    const { left, right, top, bottom } = this.#grid.trackBox();
    const row = x >= left && x < right && y >= top && y < bottom ? this.#grid.rowAt(y) : undefined;
    this.#move.aim = { rowKey: row?.key ?? '', day: Math.round(this.#grid.dayAt(x) - grip) };
    this.#draw();
  }

  /** @type {(event: KeyboardEvent) => void} */
  #steer(event) {
    const move = this.#move;
    if (!move) return;
    const isSteering = this.element.contains(document.activeElement);
    const aim = isSteering ? aimAfter(event, move, this.#grid.content.rows) : null;
    if (event.key === 'Escape') this.cancel();
    else if (event.key === 'Enter' && document.activeElement === this.element) this.#finish(true);
    else if (aim) this.#goTo(move, aim);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @type {(move: Move, aim: Move['aim']) => void} */
  #goTo(move, aim) {
    move.aim = aim;
    if (move.target) this.#grid.scrollTo(move.target.row, move.spot);
    this.#draw();
  }

  /** @type {(move: Move) => void} */
  #begin(move) {
    this.#move = move;
    this.element.hidden = false;
    this.element.setAttribute('aria-label', `Move ${data.model.clientName(move.info.engagement.id)}, ${move.info.task.id}`);
    this.#steering.hidden = !move.snapsFromAfar;
    this.#draw();
    move.loaded.then(() => (this.#move === move && !move.places ? this.cancel() : this.#draw()));
  }

  /** @type {(isDropped: boolean) => Promise<void>} */
  async #finish(isDropped) {
    const move = this.#move;
    if (!move) return;
    this.#move = null;
    this.element.hidden = true;
    removeMarks(this.#grid.body);
    this.#grid.focus();
    if (!isDropped) return;

    // A quick hand may let go before the places have come.
    await move.loaded;
    move.fitTo(this.#grid.content.rows, this.#grid.content.model);
    await move.drop();
  }

  /** @returns {void} */
  #draw() {
    const move = this.#move;
    if (!move) return;
    const { rows, model } = this.#grid.content;
    move.fitTo(rows, model);
    drawMarks(move, this.#grid.body, rows, this.#grid.scale);
    if (this.#placeChanged(move, move.places, move.target, move.spot)) fill(this.#words, placeInWords(move));
  }
}
