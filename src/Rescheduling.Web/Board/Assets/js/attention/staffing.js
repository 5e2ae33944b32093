// The shortfalls of the plan: unstaffed tasks, the hires that it counts on, and those that would close the rest.
import { dateRange, longDate } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { badge, button, link } from '../lib/parts.js';
import { capitalised, count, number, partitionName, whyUnstaffed } from '../lib/words.js';
import { linksInTheWay } from '../panels/links.js';
import { data } from '../state/data.js';
import { skillsOf, taskKey } from '../state/model.js';
import { go } from '../state/view.js';
import { openTask } from '../timeline/timeline.js';
import { tryOut } from '../what-if/draft.js';
import { card, cell, table } from './card.js';
import { hireEvent, remedyList, taskName, withSkills } from './remedies.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Card } from './card.js' */

/** @type {(task: TaskRef) => HTMLElement} */
const taskLink = task => link(taskName(task), () => openTask(task));

/** @type {(plans: Plan[], advice: TeamAdvice[], loans: Map<string, Loan>) => Card} */
export function unstaffedCard(plans, advice, loans) {
  const tasks = plans.flatMap(plan => plan.schedule.unstaffed).flatMap(task => data.model.tasks.get(taskKey(task)) ?? []).sort((a, b) => a.phase.to.localeCompare(b.phase.to));
  const remedies = new Map(advice.flatMap(partition => partition.remedies).map(remedy => [taskKey(remedy.unstaffed), remedy]));
  const summary = tasks.length === 0 ? 'Every task is staffed.' : `The first is due by ${longDate(tasks[0].phase.to)}`;
  const hint = tasks.length > 1 && h('p', { class: 'hint' }, 'Each task is answered by itself, so two may name the same person and days.');
  return card('Unstaffed tasks', tasks.length, summary, hint, table(['Task', 'Needs', 'Why', 'What would help'], tasks, ({ key, ref, plan, engagement, task, phase, unstaffed }) => [
    cell(taskLink(ref), partitionName(plan)),
    cell(`${task.level}${withSkills(skillsOf({ engagement, task }))}, ${number(task.hours)} h`, dateRange(phase.from, phase.to)),
    ...whyAndHelp(unstaffed, remedies.get(key), loans.get(key)),
  ]));
}

/** @type {(stored?: Unstaffed, advice?: TaskRemedies, loan?: Loan) => HTMLElement[]} */
function whyAndHelp(stored, advice, loan) {
  const unstaffed = advice?.unstaffed ?? stored;
  return [
    cell(badge(whyUnstaffed(unstaffed), 'danger'), advice?.links.length ? linksInTheWay(advice) : unstaffed?.detail),
    h('td', { class: 'help' }, advice && remedyList(advice, loan)),
  ];
}

/** @type {(plans: Plan[], advice: TeamAdvice[]) => Card} */
export function hiresCard(plans, advice) {
  const planned = plans.flatMap(plan => plan.schedule.hires.flatMap(id => data.model.auditors.get(id) ?? []).map(auditor => {
    const work = plan.schedule.assignments.filter(item => item.auditorId === auditor.id);
    const action = button('Show', () => go({ page: 'timeline', rows: 'auditors', q: data.model.auditorName(auditor.id), level: '', from: work.map(item => item.start).sort()[0] }), { kind: 'small', key: auditor.id });
    return { ...auditor, partition: plan, people: 1, firstDay: work.map(item => item.start).sort()[0], covers: work, status: badge('In the plan', 'hire', 'hire'), action };
  }));
  const suggested = advice.flatMap(partition => [...Map.groupBy(partition.hires, hire => JSON.stringify([hire.level, hire.office, hire.firstDay, hire.skills])).values()].map(alike => {
    const { level, office, firstDay, skills } = alike[0];
    const suppose = () => tryOut(...alike.map(hireEvent));
    const action = button(alike.length > 1 ? 'Try these hires' : 'Try this hire', suppose, { kind: 'small', icon: 'flask' });
    return { level, office, firstDay, skills, partition, people: alike.length, covers: alike.flatMap(hire => hire.covers), status: badge('Suggested', 'warn', 'plus'), action };
  }));
  const hires = [...planned, ...suggested].sort((a, b) => a.firstDay.localeCompare(b.firstDay));
  const more = suggested.reduce((sum, hire) => sum + hire.people, 0);
  const summary = hires.length === 0 ? 'No hire is needed.' : `${planned.length} in the plan${more > 0 ? `, ${more} more suggested` : ''}`;
  return card('Hires', planned.length + more, summary, table(['Level', 'Office', 'First day needed', 'Would do', 'Status', ''], hires, hire => [
    cell(h('b', {}, hire.people > 1 && `${hire.people} × `, hire.level), withSkills(hire.skills).trim()),
    cell(capitalised(hire.office), partitionName(hire.partition)),
    cell(longDate(hire.firstDay)),
    cell(`${count(hire.covers.length, 'task')}, ${number(hire.covers.reduce((sum, task) => sum + task.hours, 0))} h`, clientsOf(hire.covers)),
    cell(hire.status),
    h('td', { class: 'end' }, hire.action),
  ]));
}

/** @type {(tasks: TaskRef[]) => Child} */
function clientsOf(tasks) {
  const names = [...new Set(tasks.map(task => data.model.clientName(task.engagementId)))];
  return names.length > 3 ? `${names.slice(0, 2).join(', ')} and ${names.length - 2} more` : names.join(', ');
}
