import { dayOf } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { capitalised, count, number } from '../lib/words.js';
import { data } from '../state/data.js';
import { postFor } from '../state/people.js';

/** @import { TaskInfo } from '../state/model.js' */

/** @type {(cost: Cost) => string} */
export const costInWords = cost => data.model.costParts
  .filter(({ key }) => cost[key])
  .map(({ key, name }) => `${name} ${number(cost[key])}`.replaceAll(' ', '\u00a0'))
  .join(' · ') || 'No cost';

/**
 * @param {Explanation} explanation
 * @param {TaskInfo} info
 * @returns {HTMLElement}
 */
export function costByRule(explanation, info) {
  const { state, cost } = explanation;
  if (state === 'running' || state === 'finished') {
    return h('section', {}, h('h3', {}, 'What it costs'), h('p', { class: 'hint' }, `Work that has begun costs nothing. ${state === 'running' ? 'It stays with its auditor unless it is pinned to another.' : 'Finished work never changes.'}`));
  }
  const reasons = state === 'planned' ? reasonsFor(explanation, info) : reasonsIfUnstaffed(explanation);
  const ruleNames = Object.fromEntries(data.model.costParts.map(({ key, name }) => [key, name]));
  const rules = Object.keys(ruleNames).filter(rule => cost[rule] !== 0 || rule in reasons);
  const largest = Math.max(1, ...rules.map(rule => Math.abs(cost[rule])));
  return h('section', {}, h('h3', {}, 'What it costs'), h('table', { class: 'costs' },
    h('tbody', {}, rules.map(rule => h('tr', { class: cost[rule] === 0 && 'zero' },
      h('th', { scope: 'row' }, ruleNames[rule]),
      h('td', {}, reasons[rule]),
      h('td', { class: 'meter' }, cost[rule] !== 0 && h('span', { class: cost[rule] < 0 && 'credit', style: { width: `${(100 * Math.abs(cost[rule])) / largest}%` } })),
      h('td', { class: 'amount' }, number(cost[rule]))))),
    h('tfoot', {}, h('tr', {}, h('th', { scope: 'row', colspan: 3 }, 'Total'), h('td', { class: 'amount' }, number(cost.total))))));
}

/** @type {(explanation: Explanation) => Record<string, string>} */
function reasonsIfUnstaffed({ links }) {
  const isAwaited = links.some(({ kind }) => kind === 'before' || kind === 'throughout');
  return isAwaited ? { unstaffed: 'Also for work that waits on it' } : {};
}

/** @type {(explanation: Explanation, info: TaskInfo) => Record<string, string>} */
function reasonsFor({ bookings, cost }, info) {
  const { task, engagement, plan } = info;
  const booking = bookings[bookings.length - 1];
  const auditor = data.model.auditors.get(booking.auditorId);
  const post = postFor(info, booking.auditorId);
  const wait = dayOf(booking.start) - dayOf(plan.today);
  return {
    travel: `From ${capitalised(post?.office ?? 'the office')}`,
    substitution: post?.level === task.level ? 'Has the level' : `Is ${post?.level}`,
    unfamiliar: auditor?.familiarWith?.includes(engagement.id) ? 'Knows the client' : 'New to the client',
    preference: ['Likes this work', 'None', 'Dislikes this work'][Math.sign(cost.preference) + 1],
    earliness: wait === 0 ? 'Starts today' : `Starts in ${count(wait, 'day')}`,
    warmUp: cost.warmUp === 0 ? 'Already on the team' : 'Joins the team for this',
    ...(cost.workload ? { workload: cost.workload < 0 ? 'Helps reach their target' : 'Goes over their target' } : {}),
  };
}
