// Borrow before hiring: who in other teams is free and fit for a hire's work, or for an unstaffed task.
import { dateRange } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button } from '../lib/parts.js';
import { count, listed, number, partitionName } from '../lib/words.js';
import { isShortOfStaff } from '../state/across-teams.js';
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { taskKey } from '../state/model.js';
import { isSameTeam } from '../state/people.js';
import { tryOut } from '../what-if/draft.js';
import { cell, table } from './card.js';
import { taskName } from './remedies.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Advice } from '../state/across-teams.js' */

const title = 'Borrow before hiring';

/** The worker's limit for one team. */
const mostNeedsSearched = 60;

/** @type {(plans: Plan[], advice: Advice<LoanAdvice>) => HTMLElement | null} */
export function loansCard(plans, { items, error }) {
  if (data.model.plans.length < 2 || !plans.some(isShortOfStaff)) return null;
  /** @type {(hint: string, body?: Child) => HTMLElement} */
  const frame = (hint, body) => h('section', { class: 'card', 'aria-label': title },
    h('header', {}, h('h2', {}, title), h('p', { class: 'hint' }, hint)), body);
  if (!items) return frame(error ?? 'Looking for people in other teams…');
  const needs = items.filter(need => plans.some(plan => isSameTeam(plan, need.partition) && stillHas(plan, need)));
  const isCutShort = plans.some(({ schedule }) => schedule.hires.length + schedule.unstaffed.length > mostNeedsSearched);
  const limit = isCutShort ? ` Only a team’s first ${mostNeedsSearched} needs were looked at; a task’s panel looks for that task.` : '';
  if (needs.length === 0) return frame(`Nobody in another team is free and fit for this work.${limit}`);
  return frame(`These people are free and fit, and their own team’s work would not move. The same person may be named twice.${limit}`,
    table(['For', 'Who could be borrowed'], needs, need => [
      needCell(need),
      h('td', { class: 'loans' }, h('ul', {}, need.options.map(loans => option(loans, need)))),
    ]));
}

/**
 * The advice follows the plans with a delay.
 * @type {(plan: Plan, need: LoanAdvice) => boolean}
 */
const stillHas = ({ schedule }, { hireId, tasks }) =>
  (hireId ? schedule.hires.includes(hireId) : schedule.unstaffed.some(task => taskKey(task) === taskKey(tasks[0])));

/** @type {(need: LoanAdvice) => HTMLElement} */
function needCell({ partition, hireId, tasks }) {
  const [name, kind] = hireId
    ? [data.model.auditorName(hireId), `Possible hire with ${count(tasks.length, 'task')}`]
    : [taskName(tasks[0]), 'Unstaffed'];
  return cell(h('b', {}, name), `${kind} in ${partitionName(partition)}`);
}

/** @type {(loans: Loan[], need: LoanAdvice) => HTMLElement} */
function option(loans, need) {
  const people = [...new Set(loans.map(loan => loan.posting.auditorId))].map(id => loans.filter(loan => loan.posting.auditorId === id));
  const names = listed(people.map(own => own[0].name));
  const purpose = need.hireId ? `in place of ${data.model.auditorName(need.hireId)}` : `for ${taskName(need.tasks[0])}`;
  const suppose = () => tryOut(...loans.map(loan => newEvent('PostingChanged', loan.posting)));
  return h('li', { class: 'spread' },
    h('div', { class: 'grow' }, people.map(own => lentPerson(own, need)), need.hireId && coverage(loans, need)),
    button('Try', suppose, { kind: 'small', icon: 'flask', name: `Try borrowing ${names} ${purpose}` }));
}

/** @type {(loans: Loan[], need: LoanAdvice) => HTMLElement} */
function lentPerson(loans, { hireId }) {
  const { name, level, lender } = loans[0];
  return h('div', {},
    h('b', {}, name), h('span', { class: 'muted' }, ` ${level} in ${partitionName(lender)}`),
    loans.map(({ covers }) =>
      h('small', {}, `${dateRange(covers.start, covers.end)}, ${number(covers.hours)} h`, hireId && ` for ${taskName(covers)}`)));
}

/** @type {(loans: Loan[], need: LoanAdvice) => HTMLElement} */
function coverage(loans, { tasks }) {
  if (loans.length === tasks.length) return h('p', { class: 'effect good' }, icon('check'), 'Covers all of the hire’s work');
  const part = `Covers only ${number(loans.length)} of the hire’s ${count(tasks.length, 'task')}, so the hire may still be needed`;
  return h('p', { class: 'effect warn' }, icon('alert'), part);
}

/**
 * The best loan for each unstaffed task.
 * @type {(advice: Advice<LoanAdvice>) => Map<string, Loan>}
 */
export const loansByTask = ({ items }) =>
  new Map((items ?? []).filter(need => !need.hireId).map(({ options: [[loan]] }) => [taskKey(loan.covers), loan]));
