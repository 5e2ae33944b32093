// The scrolling part of the timeline. Only the rows in sight exist in the page, and the one with the tab stop.
import { dateOf, dayOf, mondayOf } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { axisBetween } from './axis.js';
import { placeAfter } from './keys.js';
import { rowElement } from './row.js';
import { scaleOf } from './scale.js';

/** @import { Model } from '../state/model.js' */
/** @import { Place } from './keys.js' */
/** @import { Row } from './rows.js' */
/** @import { Scale } from './scale.js' */
/** @typedef {{ rows: Row[], model: Model, today: string, zoom: string, from: string, title: string, selectedTask: string }} Content */

/** Pixels drawn beyond each edge, so that scrolling does not uncover blanks. */
const overscan = 300;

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
  #reportedFrom = '';
  #layoutChanged = changeDetector();
  #axisChanged = changeDetector();

  /**
   * @param {(place: Place) => void} open
   * @param {(from: string) => void} scrolledTo
   */
  constructor(open, scrolledTo) {
    let resting = 0;
    this.element.addEventListener('scroll', () => {
      if (!this.element.isConnected) return;
      this.#paint();
      if (Math.abs(this.element.scrollLeft - this.#leftOffset()) < 1.5) return;
      this.#leftmost = this.#scale.first + this.element.scrollLeft / this.#scale.day;
      clearTimeout(resting);
      resting = setTimeout(() => scrolledTo(this.#reportedFrom = dateOf(Math.round(this.#leftmost))), 250);
    }, { passive: true });
    this.element.addEventListener('click', event => {
      const place = this.#placeOf(event.target);
      if (!place) return;
      this.#place = place;
      open(place);
    });
    this.element.addEventListener('keydown', event => {
      const next = this.#place && placeAfter(event, this.#place, this.#content.rows, dateOf(Math.ceil(this.#leftmost)));
      if (!next) return;
      event.preventDefault();
      this.reveal(next);
      this.focus();
    });
    new ResizeObserver(() => this.element.isConnected && this.show(this.#content)).observe(this.element);
  }

  /** @type {(content: Content) => void} */
  show(content) {
    const { rows, model, today, zoom, from } = (this.#content = content);
    if (from !== this.#reportedFrom || Number.isNaN(this.#leftmost)) this.#leftmost = from ? dayOf(from) : mondayOf(dayOf(today)) - 7;
    this.#reportedFrom = from;
    this.#corner.textContent = content.title;
    const hadFocus = this.element.contains(document.activeElement);
    if (this.#layoutChanged(rows, today, zoom, this.#visibleWidth())) {
      this.#scale = scaleOf(model, today, zoom, this.#visibleWidth());
      this.#layOut();
    }
    if (Math.abs(this.element.scrollLeft - this.#leftOffset()) >= 1.5) this.element.scrollLeft = this.#leftOffset();
    this.#paint();
    if (hadFocus) this.focus();
  }

  /**
   * Scrolls a place into sight, if it is not, and gives it the tab stop.
   * @type {(place: Place) => void}
   */
  reveal(place) {
    const { row, bar } = (this.#place = place);
    const { scrollTop, scrollLeft, clientHeight } = this.element;
    const height = clientHeight - this.#head.offsetHeight;
    if (row.top < scrollTop || row.top + row.height > scrollTop + height) this.element.scrollTop = row.top - Math.max(0, height - row.height) / 3;
    if (bar && (this.#scale.x(bar.start) < scrollLeft || this.#scale.x(bar.end) + this.#scale.day > scrollLeft + this.#visibleWidth())) {
      this.element.scrollLeft = this.#scale.x(bar.start) - this.#visibleWidth() / 4;
      this.element.dispatchEvent(new Event('scroll'));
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

  /** @returns {number} */
  #visibleWidth() {
    return this.element.clientWidth - this.#corner.offsetWidth;
  }

  /** @returns {number} */
  #leftOffset() {
    return Math.max(0, Math.min((this.#leftmost - this.#scale.first) * this.#scale.day, this.#scale.width - this.#visibleWidth()));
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
  #placeOf(target) {
    const control = target instanceof Element ? target.closest('button') : null;
    const [row] = [...this.#mounted].find(([, element]) => element.contains(control)) ?? [];
    return row && { row, bar: row.bars.find(({ key }) => key === control?.dataset.key) };
  }
}
