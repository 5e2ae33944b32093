// Draws the selected task's links over the timeline. Places come from the rows, since most rows are not in the page.
import { changeDetector } from '../lib/dom.js';
import { tiesOf } from '../state/links.js';
import { taskKey } from '../state/model.js';
import { connector, differsSign, svg } from './connector.js';
import { laneHeight, laneTop } from './rows.js';

/** @import { Tie } from '../state/links.js' */
/** @import { Box } from './connector.js' */
/** @import { Content } from './grid.js' */
/** @import { Row } from './rows.js' */
/** @import { Scale } from './scale.js' */
/** @typedef {{ left: number, top: number, width: number, height: number }} Viewport */
/** @typedef {'seen' | 'above' | 'below' | 'earlier' | 'later' | 'filtered'} Whereabouts */
/** @typedef {{ tie: Tie, where: Whereabouts, auditors: string[] }} Sighting */

const barHeight = 25;

/** In pixels: a bar of which less shows at the edge counts as out of sight. */
const sliver = 10;

export class Connectors {
  #layer = svg('svg', { class: 'connectors', 'aria-hidden': 'true' });
  /** @type {{ tie: Tie, boxes: Box[], auditors: string[] }[]} */
  #ends = [];
  #linksChanged = changeDetector();
  #sightChanged = changeDetector();
  #body;
  #report;

  /**
   * @param {HTMLElement} body What holds the rows.
   * @param {(links: Sighting[]) => void} report
   */
  constructor(body, report) {
    this.#body = body;
    this.#report = report;
  }

  /** @type {(content: Content, scale: Scale, viewport: Viewport) => void} */
  paint(content, scale, viewport) {
    if (this.#linksChanged(content.rows, content.selectedTask, scale)) this.#draw(content, scale);
    if (this.#layer.parentNode !== this.#body) this.#body.append(this.#layer);
    this.#markBars();
    const sightings = this.#ends.map(({ tie, boxes, auditors }) => ({ tie, auditors, where: whereabouts(boxes, viewport) }));
    if (this.#sightChanged(this.#ends, sightings.map(({ where }) => where).join())) this.#report(sightings);
  }

  /** @type {(content: Content, scale: Scale) => void} */
  #draw({ rows, model, selectedTask }, scale) {
    const info = model.tasks.get(selectedTask);
    const ties = info ? tiesOf(info, model) : [];
    const boxes = boxesByTask(info && ties.length > 0 ? rows : [], info?.engagement.id, scale);
    this.#ends = ties.map(tie => ({
      tie,
      boxes: boxes.get(tie.other.key) ?? [],
      auditors: tie.other.assignments.map(work => model.auditorName(work.auditorId)),
    }));
    const own = boxes.get(selectedTask);
    const drawn = own ? this.#ends.filter(end => end.boxes.length > 0) : [];

    // Lines share their last stretch, so those that keep a task out come last and stay in sight.
    drawn.sort((a, b) => Number(a.tie.blocks) - Number(b.tie.blocks));
    this.#layer.replaceChildren(...drawn.map(end => shapeOf(end.tie, own ?? [], end.boxes)));
  }

  /** @returns {void} */
  #markBars() {
    const linked = new Set(this.#ends.map(({ tie }) => tie.other.key));
    if (linked.size === 0 && !this.#body.classList.contains('has-links')) return;
    this.#body.classList.toggle('has-links', linked.size > 0);
    for (const bar of this.#body.querySelectorAll('.bar:not(.former)')) {
      bar.classList.toggle('linked', linked.has(bar.getAttribute('data-task') ?? ''));
    }
  }
}

/** @type {(rows: Row[], engagementId: string | undefined, scale: Scale) => Map<string, Box[]>} */
function boxesByTask(rows, engagementId, scale) {
  /** @type {Map<string, Box[]>} */
  const boxes = new Map();
  for (const row of rows) {
    for (const bar of row.bars.filter(({ kind, ref }) => kind !== 'former' && ref.engagementId === engagementId)) {
      const top = row.top + laneTop[row.kind] + bar.lane * laneHeight;
      const [left, right] = [scale.x(bar.start), scale.x(bar.end) + scale.day];
      const box = { left, right, top, bottom: top + barHeight, isWindow: bar.kind === 'unstaffed' };
      boxes.set(taskKey(bar.ref), [...boxes.get(taskKey(bar.ref)) ?? [], box]);
    }
  }
  return boxes;
}

/**
 * Of a task with several bars, the one that ends last leads to the other's first.
 * @type {(tie: Tie, own: Box[], theirs: Box[]) => SVGElement}
 */
function shapeOf({ timing, waits, differs, blocks, other }, own, theirs) {
  const otherLeads = timing ? waits : firstOf(theirs).left <= firstOf(own).left;
  const [from, to] = otherLeads ? [lastOf(theirs), firstOf(own)] : [lastOf(own), firstOf(theirs)];
  const sign = differs ? [otherLeads ? signOn(from, from.right, to) : signOn(to, to.left, from)] : [];
  return svg('g', { class: blocks ? 'connector blocks' : 'connector', 'data-to': other.task.id }, ...connector(from, to, timing), ...sign);
}

/** @type {(box: Box, x: number, selected: Box) => SVGElement} On the corner that the line leaves free. */
const signOn = (box, x, selected) => differsSign(x, box.top < selected.top ? box.top : box.bottom);

/** @type {(boxes: Box[]) => Box} */
const firstOf = boxes => boxes.reduce((first, box) => (box.left < first.left ? box : first));

/** @type {(boxes: Box[]) => Box} */
const lastOf = boxes => boxes.reduce((last, box) => (box.right > last.right ? box : last));

/** @type {(boxes: Box[], viewport: Viewport) => Whereabouts} */
function whereabouts(boxes, { left, top, width, height }) {
  const places = boxes.map(box => {
    if (box.bottom <= top + sliver) return 'above';
    if (box.top >= top + height - sliver) return 'below';
    if (box.right <= left + sliver && box.left < left) return 'earlier';
    return box.left >= left + width - sliver && box.right > left + width ? 'later' : 'seen';
  });
  return places.includes('seen') ? 'seen' : places[0] ?? 'filtered';
}
