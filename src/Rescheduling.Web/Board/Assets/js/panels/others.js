// Everyone who does not have the task: what it would take to give it to them, or the rule that bars them.
import { pinToPerson } from '../editing/pinning.js';
import { dateRange } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge, button, paged } from '../lib/parts.js';
import { signed } from '../lib/words.js';
import { data } from '../state/data.js';
import { postFor } from '../state/people.js';
import { tryOut } from '../what-if/draft.js';
import { costInWords } from './cost.js';

/** @import { TaskInfo } from '../state/model.js' */

/** @type {Record<string, string>} */
const ruleNames = {
  link: 'Kept off by a link',
  availability: 'Not available',
  'travel-limit': 'Travel limit',
  excluded: 'Excluded',
  'another-required': 'Pinned to someone else',
  level: 'Level or skills',
};

/** @type {Record<string, string>} */
const headings = { running: 'Who could take over', unstaffed: 'Who could do it' };

/** @type {(explanation: Explanation, info: TaskInfo) => HTMLElement} */
export const alternatives = (explanation, info) => h('section', {},
  h('h3', {}, headings[explanation.state] ?? 'Who else could do it'),
  h('p', { class: 'hint' }, explanation.alternatives.length > 0 ? 'Best first, with what each would add to the plan’s cost.' : `Nobody ${explanation.state === 'unstaffed' ? 'can' : 'else can'}. The rules below say why.`),
  paged(h('ol', { class: 'alternatives' }), explanation.alternatives, alternative => candidate(alternative, info), 3));

/** @type {(alternative: Alternative, info: TaskInfo) => HTMLElement} */
function candidate({ booking, cost, extraCost, displaces }, info) {
  const { model } = data;
  const name = model.auditorName(booking.auditorId);
  const auditor = model.auditors.get(booking.auditorId);
  const pin = () => tryOut(pinToPerson(info.ref, booking.auditorId));
  return h('li', {},
    h('div', { class: 'spread' },
      h('div', { class: 'grow' }, h('b', {}, name), h('small', {}, `${postFor(info, booking.auditorId)?.level} · ${dateRange(booking.start, booking.end)}`)),
      auditor?.mock && badge('Possible hire', 'hire'),
      h('b', { class: 'amount' }, signed(extraCost)),
      button('Try', pin, { kind: 'small', name: `Try ${name}` })),
    h('p', { class: 'hint' }, costInWords(cost)),
    displaces.length === 0 && h('p', { class: 'effect good' }, icon('check'), 'Free on these days'),
    displaces.map(other => h('p', { class: ['effect', other.after ? 'warn' : 'danger'] }, icon(other.after ? 'arrow' : 'alert'),
      `Displaces ${model.clientName(other.engagementId)}, ${other.taskId}, ${whereTo(other)}`)));
}

/** @type {(displacement: Displacement) => string} */
function whereTo({ before, after }) {
  if (!after) return 'which has no free place';
  return after.auditorId === before.auditorId ? `to ${dateRange(after.start, after.end)}` : `to ${data.model.auditorName(after.auditorId)}`;
}

/** @type {(explanation: Explanation) => HTMLElement | null} */
export function barred(explanation) {
  const byRule = Map.groupBy(explanation.barred, entry => (entry.linkedTo ? 'link' : entry.rule));
  return byRule.size === 0 ? null : h('section', {},
    h('h3', {}, 'Who is ruled out'),
    Object.keys(ruleNames).filter(rule => byRule.has(rule)).map(rule => h('details', {},
      h('summary', { 'data-key': rule }, icon('chevron'), ruleNames[rule], badge(String(byRule.get(rule)?.length))),
      h('ul', { class: 'barred' }, byRule.get(rule)?.map(entry => h('li', {}, h('b', {}, data.model.auditorName(entry.auditorId)), ' ', entry.detail))))),
    data.model.plans.length > 1 && h('p', { class: 'hint' }, 'People of other teams take this work only on loan.'));
}
