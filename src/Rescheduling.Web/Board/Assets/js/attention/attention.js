// The page of everything that wants a person's decision.
import { get } from '../lib/api.js';
import { moment } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { failure, loading } from '../lib/parts.js';
import { loanAdvice, oversightGaps, usesOversight } from '../state/across-teams.js';
import { data } from '../state/data.js';
import { partitionKey } from '../state/model.js';
import { redraw } from '../state/updates.js';
import { view } from '../state/view.js';
import { plansIn } from '../timeline/rows.js';
import { card, cell, table } from './card.js';
import { heatMap } from './heat-map.js';
import { loansByTask, loansCard } from './loans.js';
import { oversightCard } from './oversight.js';
import { hiresCard, unstaffedCard } from './staffing.js';

export const attention = h('div', { class: 'attention' }, loading('Looking for what needs attention…'));
const [statusChanged, contentChanged] = [changeDetector(), changeDetector()];

/** @type {AttentionAnswer | null} */
let answer = null;
let isLoading = false;

/** @type {(status: Status) => void} */
export function drawAttention(status) {
  if (!isLoading && statusChanged(data.model, status.rejected, status.waiting, status.lastRejection, status.warned, status.lastWarning)) load();
  if (!answer) return;

  // Loans are asked for only now, so that the search for them does not hold up the page.
  const [loans, gaps] = [loanAdvice(), oversightGaps()];
  if (!contentChanged(answer, view.partition, loans, gaps)) return;
  const plans = plansIn(data.model, view);
  const advice = answer.partitions.filter(partition => !view.partition || partitionKey(partition) === view.partition);
  const utilisation = advice.flatMap(partition => partition.utilisation);
  const cards = [
    unstaffedCard(plans, advice, loansByTask(loans)),
    hiresCard(plans, advice),
    ...(usesOversight() ? [oversightCard(plans, gaps)] : []),
    eventsCard('Rejected events', 'None in the last 30 days.', 'Newest first. The sending system must correct these; it may use the same id.', answer.rejected),
    eventsCard('Waiting events', 'No event is waiting.', 'Newest first. Each takes effect as soon as what it names arrives.', answer.waiting),
    eventsCard('Warnings', 'None in the last 14 days.', 'Newest first. These events were taken, but may not do what their sender meant.',
      answer.warned, 'Warning'),
  ];
  const [unstaffed, ...others] = cards.map(({ list }) => list);
  const lists = [unstaffed, loansCard(plans, loans), ...others];
  fill(attention, h('div', { class: 'tiles' }, cards.map(({ tile }) => tile)), lists, utilisation.length > 0 && h('section', { class: 'card' },
    h('header', {}, h('h2', {}, 'Utilisation'), h('p', { class: 'hint' }, 'Hours on tasks and oversight, as a percentage of the hours that each level has. A cell opens its people.')),
    heatMap(utilisation, data.model.levels)));
}

/** @returns {Promise<void>} */
async function load() {
  isLoading = true;
  try {
    answer = await get('api/board/attention');
  } catch (error) {
    answer = null;
    fill(attention, failure('This page cannot be loaded', error, load));
  }
  isLoading = false;
  redraw();
}

/** @type {(title: string, allClear: string, advice: string, events: HeldEvent[], column?: string) => import('./card.js').Card} */
const eventsCard = (title, allClear, advice, events, column = 'Reason') => card(title, events.length, events.length === 0 ? allClear : `Latest received ${moment(events[0].receivedAt)}`,
  h('p', { class: 'hint' }, advice),
  table(['Event', 'Received', column], events, event => [
    cell(h('b', {}, event.type ?? 'Unreadable message'), [event.source && `from ${event.source}`, event.id && `id ${event.id}`].filter(Boolean).join(', ')),
    cell(moment(event.receivedAt)),
    cell(column === 'Warning' ? event.warnings?.map(warning => h('p', {}, warning)) : event.reason),
  ]));
