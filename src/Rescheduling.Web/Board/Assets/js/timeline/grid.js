// The scrolling part of the timeline. Only the rows in sight exist in the page, and the one with the tab stop.
import { dateOf, dayOf, mondayOf } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { partitionName } from '../lib/words.js';
import { axisBetween } from './axis.js';
import { Connectors } from './connectors.js';
import { placeAfter } from './keys.js';
import { rowElement } from './row.js';
import { laneHeight } from './rows.js';
import { scaleOf } from './scale.js';

/** @import { Model } from '../state/model.js' */
/** @import { Place } from './keys.js' */
/** @import { Sighting } from './connectors.js' */
/** @import { Row } from './rows.js' */
/** @import { Scale } from './scale.js' */
/** @typedef {{ rows: Row[], model: Model, today: string, zoom: string, from: string, title: string, selectedTask: string }} Content */

/** Pixels drawn beyond each edge, so that scrolling does not uncover blanks. */
const overscan = 200;

export class Grid {
  #corner = h('div', { class: 'corner' });
  #axis = h('div', { class: 'axis' });
  #head = h('div', { class: 'grid-head', 'aria-hidden': true }, this.#corner, this.#axis);
  #body = h('div', { class: 'grid-body', role: 'rowgroup' });
  element = h('div', { class: 'grid', role: 'grid', tabindex: -1, 'aria-label': 'Timeline', 'aria-describedby': 'timeline-keys' }, this.#head, this.#body);

  /** @type {Map<Row, HTMLElement>} */
  #mounted = new Map();
  #content = /** @type {Content} */ (/** @type {unknown} */ (null));
  #scale = /** @type {Scale} */ (/** @type {unknown} */ (null));
  /** @type {Place | undefined} */
  #place;
  /** The day at the left edge, which zooming and new data keep in place. */
  #leftmost = NaN;
  /** The scroll offset that stands for it. A grid that leaves the page loses its own. */
  #knownOffset = NaN;
  #reportedFrom = '';
  #resting = 0;
  #scrolledTo;
  #connectors;
  #layoutChanged = changeDetector();
  #axisChanged = changeDetector();
  onPaint = () => {};

  /**
   * @param {(place: Place) => void} open
   * @param {(from: string) => void} scrolledTo
   * @param {(links: Sighting[]) => void} showLinks Is told of the selected task's links, and which lead out of sight.
   */
  constructor(open, scrolledTo, showLinks) {
    this.#connectors = new Connectors(this.#body, showLinks);
    this.#scrolledTo = scrolledTo;
    this.element.addEventListener('scroll', () => {
      if (!this.element.isConnected) return;
      this.#followScroll();
      this.#paint();
    }, { passive: true });
    this.element.addEventListener('click', event => {
      const place = this.placeOf(event.target);
      if (!place) return;
      this.#place = place;
      open(place);
    });
    this.element.addEventListener('focusin', event => {
      const place = this.placeOf(event.target);
      if (!place || (place.row === this.#place?.row && place.bar === this.#place.bar)) return;
      this.#place = place;
      this.#paint();
    });
    this.element.addEventListener('keydown', event => {
      const next = this.#place && placeAfter(event, this.#place, this.#content.rows, dateOf(Math.ceil(this.#leftmost)));
      if (!next) return;
      event.preventDefault();
      this.reveal(next);
      this.focus();
    });
    new ResizeObserver(() => {
      if (this.element.isConnected) this.show(this.#content);
      else this.#knownOffset = NaN;
    }).observe(this.element);
  }

  /** @type {(content: Content) => void} */
  show(content) {
    const { rows, model, today, zoom, from } = (this.#content = content);
    this.#followScroll();
    if (from !== this.#reportedFrom || Number.isNaN(this.#leftmost)) {
      clearTimeout(this.#resting);
      this.#leftmost = from ? dayOf(from) : mondayOf(dayOf(today) - 1);
    }
    this.#reportedFrom = from;
    const hadFocus = this.element.contains(document.activeElement);
    if (this.#layoutChanged(rows, today, zoom, this.#visibleWidth())) {
      this.#scale = scaleOf(model, today, zoom, this.#visibleWidth());
      this.#layOut();
    }
    const offset = (this.#leftmost - this.#scale.first) * this.#scale.day;
    if (Math.abs(this.element.scrollLeft - offset) >= 1) this.element.scrollLeft = offset;
    this.#knownOffset = this.element.scrollLeft;
    this.#paint();
    if (hadFocus) this.focus();
  }

  /**
   * Scrolls a place into sight, if it is not, and gives it the tab stop.
   * @type {(place: Place) => void}
   */
  reveal(place) {
    this.#place = place;
    this.scrollTo(place.row, place.bar);
  }

  /** @type {(row: Row, bar?: { start: string, end: string, lane?: number }) => void} */
  scrollTo(row, bar) {
    const { scrollTop, scrollLeft, clientHeight } = this.element;
    const height = clientHeight - this.#head.offsetHeight;
    const top = row.top + (bar?.lane ?? 0) * laneHeight;
    if (top < scrollTop || top + 2 * laneHeight > scrollTop + height) this.element.scrollTop = top - height / 3;
    if (bar && (this.#scale.x(bar.start) < scrollLeft || this.#scale.x(bar.end) + this.#scale.day > scrollLeft + this.#visibleWidth())) {
      this.element.scrollLeft = this.#scale.x(bar.start) - this.#visibleWidth() / 4;
      this.#followScroll();
    }
    this.#paint();
  }

  /** @returns {void} */
  focus() {
    /** @type {HTMLElement | null} */ (this.#body.querySelector('[tabindex="0"]'))?.focus({ preventScroll: true });
  }

  /** @returns {void} */
  scrollToToday() {
    this.#leftmost = NaN;
  }

  get content() { return this.#content; }

  get scale() { return this.#scale; }

  get body() { return this.#body; }

  /** @returns {DOMRect} The part of the window in which bars can be seen. */
  trackBox() {
    const { left, top } = this.element.getBoundingClientRect();
    const [labels, head] = [this.#corner.offsetWidth, this.#head.offsetHeight];
    return new DOMRect(left + labels, top + head, this.#visibleWidth(), this.element.clientHeight - head);
  }

  /** @type {(x: number) => number} With the fraction of the day. */
  dayAt(x) {
    return this.#scale.first + (x - this.trackBox().left + this.element.scrollLeft) / this.#scale.day;
  }

  /** @type {(y: number) => Row | undefined} */
  rowAt(y) {
    const offset = y - this.#body.getBoundingClientRect().top;
    return this.#content.rows.find(row => row.top <= offset && offset < row.top + row.height);
  }

  /** @returns {number} */
  #visibleWidth() {
    return this.element.clientWidth - this.#corner.offsetWidth;
  }

  /**
   * Notes where the reader has scrolled to. The scroll event comes a frame late, so drawing asks too.
   * @returns {void}
   */
  #followScroll() {
    if (!(Math.abs(this.element.scrollLeft - this.#knownOffset) >= 1)) return;
    this.#knownOffset = this.element.scrollLeft;
    this.#leftmost = this.#scale.first + this.#knownOffset / this.#scale.day;
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => this.#scrolledTo(this.#reportedFrom = dateOf(Math.round(this.#leftmost))), 250);
  }

  /** @returns {void} */
  #layOut() {
    const { rows, today, zoom } = this.#content;
    const last = rows.at(-1);
    const lengths = { '--day': this.#scale.day, '--width': this.#scale.width, '--today': this.#scale.x(today), '--height': last ? last.top + last.height : 0 };
    Object.entries(lengths).forEach(([name, pixels]) => this.element.style.setProperty(name, `${pixels}px`));
    this.element.dataset.zoom = zoom;
    this.element.setAttribute('aria-rowcount', String(rows.length));
    this.#mounted.clear();
    this.#body.replaceChildren();
    const row = rows.find(({ key }) => key === this.#place?.row.key) ?? rows.find(({ kind }) => kind !== 'group');
    this.#place = row && { row, bar: row.bars.find(({ key }) => key === this.#place?.bar?.key) };
  }

  /** @returns {void} */
  #paint() {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.element;
    const page = Math.floor(scrollLeft / overscan) * overscan;
    if (this.#axisChanged(this.#scale, page)) fill(this.#axis, axisBetween(this.#scale, page - overscan, page + clientWidth + overscan));

    // A partition's heading scrolls out of sight, so the corner takes it over.
    const top = this.#content.rows.find(row => row.top + row.height > scrollTop);
    const heading = top && top.kind !== 'group' ? partitionName(top.plan) : this.#content.title;
    if (this.#corner.textContent !== heading) this.#corner.textContent = heading;

    // Rows stay in reading order in the page, for screen readers.
    /** @type {HTMLElement | null} */
    let previous = null;
    this.#content.rows.forEach((row, index) => {
      let element = this.#mounted.get(row);
      if (row !== this.#place?.row && (row.top + row.height < scrollTop - overscan || row.top > scrollTop + clientHeight + overscan)) {
        element?.remove();
        this.#mounted.delete(row);
        return;
      }
      if (!element) {
        this.#mounted.set(row, element = rowElement(row, index, this.#content.model, this.#scale));
        this.#body.insertBefore(element, previous ? previous.nextSibling : this.#body.firstChild);
      }
      previous = element;
    });
    this.#mark('tabindex', '0', '-1', 'data-key', (this.#place?.bar ?? this.#place?.row)?.key ?? '');
    this.#mark('aria-current', 'true', 'false', 'data-task', this.#content.selectedTask);
    const size = { width: this.#visibleWidth(), height: clientHeight - this.#head.offsetHeight };
    this.#connectors.paint(this.#content, this.#scale, { left: scrollLeft, top: scrollTop, ...size });
    this.onPaint();
  }

  /**
   * Sets an attribute to `on` for the elements whose `selector` attribute has the value, and to `off` where it was on.
   * @type {(attribute: string, on: string, off: string, selector: string, value: string) => void}
   */
  #mark(attribute, on, off, selector, value) {
    const [isOn, isWanted] = [`[${attribute}="${on}"]`, `[${selector}="${CSS.escape(value)}"]`];
    this.#body.querySelectorAll(`${isOn}:not(${isWanted})`).forEach(element => element.setAttribute(attribute, off));
    this.#body.querySelectorAll(`${isWanted}:not(${isOn})`).forEach(element => element.setAttribute(attribute, on));
  }

  /** @type {(target: EventTarget | null) => Place | undefined} */
  placeOf(target) {
    const control = target instanceof Element ? target.closest('button, .row-label') : null;
    const [row] = [...this.#mounted].find(([, element]) => element.contains(control)) ?? [];
    return row && { row, bar: row.bars.find(({ key }) => key === control?.dataset.key) };
  }
}
