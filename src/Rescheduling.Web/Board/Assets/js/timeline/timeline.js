// The timeline page: banner, grid and legend.
import { changeDetector, fill, h } from '../lib/dom.js';
import { button, empty } from '../lib/parts.js';
import { Mover } from '../moving/mover.js';
import { data } from '../state/data.js';
import { partitionKey, taskKey } from '../state/model.js';
import { redraw } from '../state/updates.js';
import { go, view } from '../state/view.js';
import { draft } from '../what-if/draft.js';
import { banner } from './banner.js';
import { Grid } from './grid.js';
import { legendOf } from './legend.js';
import { linkStrip } from './link-strip.js';
import { rowsOf } from './rows.js';

/** @import { Shown } from '../state/shown.js' */
/** @import { Place } from './keys.js' */
/** @import { Bar, Row } from './rows.js' */

const links = linkStrip(focusTask);
export const grid = new Grid(open, from => go({ from }, { replace: true }), links.show);
const mover = new Mover(grid);
const bannerSlot = h('div');
const legend = h('footer', { class: 'legend' });
const nothing = h('div', { class: 'grid-empty' }, empty('search', 'Nothing matches', 'No auditor or client fits these filters.',
  button('Clear the filters', () => go({ q: '', level: '', partition: '', only: '' }))));
export const timeline = h('section', { class: 'timeline' }, bannerSlot,
  h('div', { class: 'grid-frame' }, grid.element, nothing), mover.element, links.element, legend);

const [rowsChanged, bannerChanged, filterChanged, choiceChanged, modelChanged] = Array.from({ length: 5 }, changeDetector);

/** @type {Row[]} */
let rows = [];
let visitedChanges = 0;
let isFirstDrawing = true;

/** @type {((bar: Bar) => boolean) | null} What to scroll to at the next drawing. */
let sought = view.task && !view.from ? bar => bar.ref.engagementId === view.engagement && bar.ref.taskId === view.task : null;

/** @type {(shown: Shown, today: string) => void} */
export function drawTimeline(shown, today) {
  if (bannerChanged(shown, view.only)) fill(bannerSlot, banner(shown, showNextChange));
  if (modelChanged(shown.model)) fitTo(shown.model.plans.flatMap(plan => plan.people));
  if (filterChanged(view.rows, view.partition, view.level, view.q, view.only)) grid.element.scrollTop = 0;
  if (rowsChanged(shown, view.rows, view.partition, view.level, view.q, view.only)) rows = rowsOf(shown, view);
  mover.isEnabled = shown.kind !== 'earlier';
  nothing.hidden = rows.length > 0;
  const selectedTask = taskKey({ engagementId: view.engagement, taskId: view.task });
  grid.show({ rows, model: shown.model, today, zoom: view.zoom, from: view.from, title: view.rows === 'auditors' ? 'Auditor' : 'Engagement', selectedTask });

  // A version or preview that the reader asked for is scrolled to. One that arrives by itself moves nothing.
  const choice = shown.kind === 'preview' || view.version ? shown.changes : null;
  if (choiceChanged(choice, view.only) && (choice || view.only)) sought ??= bar => Boolean(bar.change);
  const places = sought ? placesOf(sought) : [];
  sought = null;
  if (places.length > 0) grid.reveal(mostTelling(places));

  // The page opens on today, at the rows of the latest change.
  const changedRow = isFirstDrawing && places.length === 0 && rows.find(row => row.bars.some(bar => bar.change));
  if (changedRow) grid.reveal({ row: changedRow });
  isFirstDrawing = false;
}

/**
 * The task that the reader has just moved, and else the first change.
 * @type {(places: { row: Row, bar: Bar }[]) => Place}
 */
function mostTelling(places) {
  const present = places.filter(({ bar }) => bar.kind !== 'former');
  const edited = view.panel === 'what-if' && draft.events.at(-1)?.data;
  return present.find(({ bar }) => edited && taskKey(bar.ref) === taskKey(edited)) ?? present[0] ?? places[0];
}

/** @type {(people: Person[]) => void} */
function fitTo(people) {
  timeline.classList.toggle('has-targets', people.some(person => person.targets.length > 0));
  fill(legend, legendOf(people));
}

/** @returns {void} */
function showNextChange() {
  const places = placesOf(bar => Boolean(bar.change) && (bar.kind !== 'former' || !bar.change?.after));
  if (places.length === 0) {
    sought = bar => Boolean(bar.change);
    go({ q: '', level: '', partition: '' });
    return;
  }
  grid.reveal(places[visitedChanges++ % places.length]);
}

/** @type {(wanted: (bar: Bar) => boolean) => { row: Row, bar: Bar }[]} */
const placesOf = wanted => rows.flatMap(row => row.bars.filter(wanted).map(bar => ({ row, bar })));

/**
 * Scrolls the timeline to a task, and lifts the filters if they hide it.
 * @type {(task: TaskRef) => void}
 */
export function revealTask(task) {
  sought = bar => taskKey(bar.ref) === taskKey(task);
  const plan = data.model.tasks.get(taskKey(task))?.plan;
  const partition = plan && partitionKey(plan) === view.partition ? view.partition : '';
  if (view.page === 'timeline' && !rows.some(row => row.bars.some(bar => sought?.(bar)))) go({ q: '', level: '', partition, only: '' });
  redraw();
}

/**
 * The button that leads to a task goes once the task is in sight, so the focus moves on to its bar.
 * @type {(task: TaskRef) => void}
 */
function focusTask(task) {
  revealTask(task);
  requestAnimationFrame(() => grid.focus());
}

/** @type {(task: TaskRef) => void} */
export function openTask(task) {
  revealTask(task);
  go({ panel: 'task', engagement: task.engagementId, task: task.taskId });
}

/**
 * Picks a task up on the rows of all auditors of its team, for the keyboard or a tap to place it.
 * @type {(task: TaskRef) => void}
 */
export function moveTask(task) {
  const isOpen = (/** @type {Bar} */ bar) => taskKey(bar.ref) === taskKey(task) && bar.kind !== 'former';
  revealTask(task);
  go({ page: 'timeline', rows: 'auditors', q: '', level: '', only: '', of: '', version: '' });
  requestAnimationFrame(() => mover.pickUp(placesOf(isOpen).toSorted((a, b) => a.bar.end.localeCompare(b.bar.end)).at(-1)));
}

/** @type {(id: string) => void} */
export const openEngagement = id => go({ panel: 'engagement', engagement: id });

addEventListener('popstate', () => mover.cancel());

/** @type {(place: Place) => void} */
function open({ row, bar }) {
  if (bar && view.panel === 'what-if' && !data.model.tasks.has(taskKey(bar.ref))) return;
  if (bar) go({ panel: 'task', engagement: bar.ref.engagementId, task: bar.ref.taskId });
  else if (row.kind === 'auditor') go({ panel: 'auditor', auditor: row.id });
  else if (row.kind === 'engagement') openEngagement(row.id);
  else go({ page: 'attention', panel: 'none' });
}
