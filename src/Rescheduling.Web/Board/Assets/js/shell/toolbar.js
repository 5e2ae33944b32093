// The filters, and the figures of the plan that they select.
import { addEngagement } from '../editing/engagements.js';
import { addPerson } from '../editing/people.js';
import { takeAwayButtons } from '../files/take-away.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, options, segmented } from '../lib/parts.js';
import { number, partitionName } from '../lib/words.js';
import { costInWords } from '../panels/cost.js';
import { gapOf } from '../state/gap.js';
import { partitionKey } from '../state/model.js';
import { postFor } from '../state/people.js';
import { go, view } from '../state/view.js';
import { plansIn } from '../timeline/rows.js';
import { grid } from '../timeline/timeline.js';
import { withTip } from '../timeline/tip.js';

/** @import { Model } from '../state/model.js' */

const partition = h('select', { 'aria-label': 'Team', onchange: () => go({ partition: partition.value }) });
const level = h('select', { 'aria-label': 'Level', onchange: () => go({ level: level.value }) });
const search = h('input', { type: 'search', placeholder: 'Name', 'aria-label': 'Find by name', oninput: () => go({ q: search.value }, { replace: true }) });
const searchBox = h('div', { class: 'search' }, icon('search'), search);
const [rows, zoom, figures] = [h('div'), h('div', { class: 'zoom' }), h('dl', { class: 'figures' })];
const actions = h('div', { class: 'actions' },
  button('Add a person', () => addPerson(), { icon: 'plus' }),
  button('Add an engagement', () => addEngagement(), { icon: 'plus' }),
  takeAwayButtons());
export const toolbar = h('div', { class: 'toolbar', role: 'region', 'aria-label': 'Figures and filters' },
  figures, actions, h('div', { class: 'filters' }, rows, partition, level, searchBox, zoom));

const [choicesChanged, figuresChanged, switchesChanged] = Array.from({ length: 3 }, changeDetector);

/** @type {(model: Model) => void} */
export function drawToolbar(model) {
  const partitions = model.plans.map(plan => [partitionKey(plan), partitionName(plan)]);
  if (choicesChanged(JSON.stringify([partitions, model.levels]))) {
    fill(partition, options([['', 'All teams'], ...partitions]));
    fill(level, options([['', 'All levels'], ...model.levels.toReversed().map(name => [name, name])]));
  }
  partition.value = view.partition;
  level.value = view.level;
  if (search.value !== view.q) search.value = view.q;
  for (const control of [rows, level, searchBox, zoom, actions]) control.hidden = view.page !== 'timeline';
  toolbar.classList.toggle('is-full', view.page === 'timeline');
  if (switchesChanged(view.rows, view.zoom)) {
    fill(rows, segmented('Rows', [['auditors', 'Auditors'], ['engagements', 'Engagements']], view.rows, value => go({ rows: value })));
    fill(zoom, button('Today', showToday), segmented('Zoom', [['weeks', 'Weeks'], ['month', 'Month'], ['quarter', 'Quarter'], ['year', 'Year']], view.zoom, value => go({ zoom: value })));
  }
  const plans = plansIn(model, view);
  const gap = gapOf(plans);
  if (figuresChanged(model, view.partition, gap)) fill(figures, figuresOf(plans, model, gap));
}

/** @returns {void} */
function showToday() {
  grid.scrollToToday();
  go({ from: '' });
}

/** Beyond this, a percentage says more of the proof than of the plan. */
const greatestTellingGap = 0.1;

/** @type {(gap: number) => string} */
function gapInWords(gap) {
  if (gap === 0) return 'No plan is cheaper, counting what moves cost.';
  if (gap > greatestTellingGap) return 'The best plan found. A better one may exist.';
  return `Within ${number(Math.ceil(gap * 1000) / 10)}% of the best possible plan.`;
}

/** @type {(plans: Plan[], model: Model, gap: number | null) => HTMLElement[]} */
function figuresOf(plans, model, gap) {
  /** @type {(of: (schedule: Schedule) => number) => number} */
  const sum = of => plans.reduce((total, plan) => total + of(plan.schedule), 0);
  const tasks = [...model.tasks.values()].filter(info => plans.includes(info.plan));
  const substitutions = tasks.filter(info => info.assignments.some(work => (postFor(info, work.auditorId)?.level ?? info.task.level) !== info.task.level));
  const [unstaffed, hires, cost] = [sum(schedule => schedule.unstaffed.length), sum(schedule => schedule.hires.length), sum(schedule => schedule.cost.total)];
  const isPlanned = plans.every(plan => plan.version > 0 || plan.firm.engagements.length === 0);
  const costByRule = Object.fromEntries(Object.keys(plans[0]?.schedule.cost ?? {}).map(rule => [rule, sum(schedule => schedule.cost[rule])]));
  const proof = gap === null ? '' : gapInWords(gap);
  /** @type {(label: string, value: number, aside?: string, tone?: string | false) => HTMLElement} */
  const figure = (label, value, aside, tone) => h('div', { class: tone }, h('dt', {}, label), h('dd', {}, number(value), aside && h('small', {}, ` ${aside}`)));
  return [
    figure('Tasks staffed', tasks.filter(info => info.assignments.length > 0 && !info.unstaffed).length, `of ${number(tasks.length)}`),
    figure('Unstaffed', unstaffed, '', unstaffed > 0 && 'danger'),
    figure('Hires', hires),
    figure('Substitutions', substitutions.length, '', 'minor'),
    withTip(['What the planner minimises', costInWords(costByRule), 'Change is the price of the latest version’s moves.'], figure('Cost', cost, isPlanned ? proof : 'Still planning.')),
  ];
}
