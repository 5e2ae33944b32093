// Turns a plan into the timeline's rows. Nothing here depends on the zoom or touches the page.
import { naturalOrder, searchable } from '../lib/words.js';
import { assignmentOf, partitionKey, taskKey, workKey } from '../state/model.js';
import { isMember, personIn, postIn, postsAhead } from '../state/people.js';

/** @import { Model, TaskInfo } from '../state/model.js' */
/** @import { Shown } from '../state/shown.js' */
/** @import { View } from '../state/view.js' */
/** @typedef {{ key: string, kind: 'work' | 'former' | 'unstaffed', ref: TaskRef, start: string, end: string, lane: number, work?: Assignment, info?: TaskInfo, change?: Change }} Bar */
/** @typedef {{ key: string, kind: 'group' | 'auditor' | 'engagement' | 'unstaffed', id: string, plan: Plan, bars: Bar[], top: number, height: number }} Row */

export const laneHeight = 28;
const oversightHeight = 15;

/** The room above the first lane. An engagement's holds the names of its phases. */
export const laneTop = { group: 0, auditor: 8, unstaffed: 8, engagement: 22 };

/**
 * @param {Shown} shown
 * @param {View} view
 * @returns {Row[]}
 */
export function rowsOf(shown, view) {
  const onlyChanged = view.only === 'changed' && shown.changes.length > 0;
  const rows = plansIn(shown.model, view).flatMap(plan => {
    const bars = barsOf(plan, shown);
    const members = (view.rows === 'auditors' ? auditorRows : engagementRows)(plan, bars, shown.model, view)
      .filter(member => !onlyChanged || member.bars.some(bar => bar.change) || (member.kind === 'auditor' && shown.posted?.includes(member.id)));
    return members.length === 0 ? [] : [row('group', '', plan, []), ...members];
  });
  rows.reduce((top, next) => (next.top = top) + next.height, 0);
  return rows;
}

/** @type {(model: Model, view: View) => Plan[]} */
export const plansIn = (model, view) => model.plans.filter(plan => !view.partition || partitionKey(plan) === view.partition);

/** @type {(plan: Plan, shown: Shown) => Bar[]} */
function barsOf(plan, { model, changes, version }) {
  const clients = new Set(plan.firm.engagements.map(engagement => engagement.id));
  const here = changes.filter(change => (version ? partitionKey(version) === partitionKey(plan) : clients.has(change.engagementId)));
  const arrived = new Map(here.flatMap(change => (change.after ? [[workKey(assignmentOf(change, change.after)), change]] : [])));
  /** @type {(kind: Bar['kind'], work: Assignment, change?: Change) => Bar} */
  const bar = (kind, work, change) => ({ key: kind + workKey(work), kind, ref: work, start: work.start, end: work.end, lane: 0, work, info: model.tasks.get(taskKey(work)), change });
  /** @type {(task: Unstaffed) => Bar[]} */
  const gap = task => {
    const info = model.tasks.get(taskKey(task));
    const change = here.find(candidate => taskKey(candidate) === info?.key);
    return info ? [{ key: `unstaffed${info.key}`, kind: 'unstaffed', ref: task, start: info.phase.from, end: info.phase.to, lane: 0, info, change }] : [];
  };
  return [
    ...plan.schedule.assignments.map(work => bar('work', work, arrived.get(workKey(work)))),
    ...plan.schedule.unstaffed.flatMap(gap),
    ...here.flatMap(change => (change.before ? [bar('former', assignmentOf(change, change.before), change)] : [])),
  ];
}

/** @type {(plan: Plan, bars: Bar[], model: Model, view: View) => Row[]} */
function auditorRows(plan, bars, model, view) {
  const byAuditor = Map.groupBy(bars, bar => bar.work?.auditorId);
  const ids = new Set([...plan.firm.auditors.map(auditor => auditor.id).filter(id => isMember(plan, id)), ...bars.flatMap(bar => bar.work?.auditorId ?? [])]);
  const matches = matcher(view.q);
  /** @type {(bar: Bar) => boolean} */
  const forClient = bar => matches(model.clientName(bar.ref.engagementId));
  /** @type {(id: string) => number} Senior first, and last the mock auditors who are not needed. */
  const rank = id => (model.auditors.get(id)?.mock && !byAuditor.has(id) ? model.levels.length + 1 : 0) - model.levels.indexOf(postIn(plan, id)?.level ?? '');
  /** @type {(id: string) => boolean} Someone who is to be promoted is found under both levels. */
  const hasLevel = id => [postIn(plan, id), ...postsAhead(plan, id)].some(post => post?.level === view.level);
  const unstaffed = (byAuditor.get(undefined) ?? []).filter(bar => forClient(bar) && (!view.level || bar.info?.task.level === view.level));
  const people = [...ids]
    .filter(id => (!view.level || hasLevel(id)) && (matches(`${model.auditorName(id)} ${id}`) || byAuditor.get(id)?.some(forClient)))
    .sort((a, b) => rank(a) - rank(b) || naturalOrder(model.auditorName(a), model.auditorName(b)))
    .map(id => row('auditor', id, plan, byAuditor.get(id) ?? []));
  return unstaffed.length > 0 ? [row('unstaffed', '', plan, unstaffed), ...people] : people;
}

/** @type {(plan: Plan, bars: Bar[], model: Model, view: View) => Row[]} */
function engagementRows(plan, bars, model, view) {
  const byEngagement = Map.groupBy(bars.filter(bar => !view.level || bar.info?.task.level === view.level), bar => bar.ref.engagementId);
  const matches = matcher(view.q);
  return [...new Set([...plan.firm.engagements.map(engagement => engagement.id), ...byEngagement.keys()])]
    .filter(id => !view.level || byEngagement.has(id))
    .filter(id => matches(`${model.clientName(id)} ${id}`) || byEngagement.get(id)?.some(bar => bar.work && matches(model.auditorName(bar.work.auditorId))))
    .sort((a, b) => naturalOrder(model.clientName(a), model.clientName(b)))
    .map(id => row('engagement', id, plan, byEngagement.get(id) ?? []));
}

/** @type {(query: string) => (text: string) => boolean} */
function matcher(query) {
  const wanted = searchable(query.trim());
  return text => !wanted || searchable(text).includes(wanted);
}

/** @type {(kind: Row['kind'], id: string, plan: Plan, bars: Bar[]) => Row} */
function row(kind, id, plan, bars) {
  bars.sort((a, b) => a.start.localeCompare(b.start));

  // Where work used to be is placed last, so that highlighting a version leaves the other bars in their lanes.
  /** @type {Bar[][]} */
  const lanes = [[]];
  for (const bar of [...bars.filter(({ kind }) => kind !== 'former'), ...bars.filter(({ kind }) => kind === 'former')]) {
    const free = lanes.findIndex(lane => lane.every(other => other.end < bar.start || bar.end < other.start));
    bar.lane = free < 0 ? lanes.push([]) - 1 : free;
    lanes[bar.lane].push(bar);
  }
  const oversees = kind === 'auditor' && Boolean(personIn(plan, id)?.oversight.length);
  const height = kind === 'group' ? 32 : laneTop[kind] + lanes.length * laneHeight + 6 + (oversees ? oversightHeight : 0);
  return { key: JSON.stringify([partitionKey(plan), kind, id]), kind, id, plan, bars, top: 0, height };
}
