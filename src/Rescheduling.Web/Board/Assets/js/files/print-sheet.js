// The plan on paper: a table for each team and run of weeks, whose head the browser repeats on every page.
import { dateOf, dateRange, longDate, shortDate } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { capitalised, count, partitionName } from '../lib/words.js';
import { partitionKey } from '../state/model.js';
import { postIn } from '../state/people.js';
import { view } from '../state/view.js';
import { rowsOf } from '../timeline/rows.js';
import { daysOf, lanesOf, stretchElement } from './print-stretches.js';

/** @import { Model } from '../state/model.js' */
/** @import { Shown } from '../state/shown.js' */
/** @import { Row } from '../timeline/rows.js' */
/** @typedef {{ monday: number, count: number }} Weeks */

const mostWeeksAcross = 14;

/** A table's row stays on one page, so a taller one is printed as several. */
const mostLanes = 8;

const legend = [['work', 'Booked'], ['hire', 'Needs a hire'], ['unstaffed', 'Unstaffed, within these days'], ['away', 'Away or closed']];

/** @type {(shown: Shown, weeks: Weeks, today: string) => HTMLElement} */
export function printSheet(shown, weeks, today) {
  const teams = Map.groupBy(rowsOf(shown, view).filter(row => row.kind !== 'group'), row => row.plan);
  const tables = [...teams].flatMap(([plan, rows]) => runsOf(weeks).map(run => table(plan, rows, run, shown, today)));
  return h('div', { class: 'print-sheet' }, tables.length > 0 ? tables : `No row matches. ${filtersInWords(shown.model)}.`);
}

/** @type {(model: Model) => string} */
export function filtersInWords(model) {
  const team = model.plans.find(plan => partitionKey(plan) === view.partition);
  return [
    `${capitalised(view.rows)} of ${team ? partitionName(team) : 'all teams'}`,
    view.level && `level ${view.level}`,
    view.q.trim() && `matching “${view.q.trim()}”`,
    view.only === 'changed' && 'changed rows only',
  ].filter(Boolean).join(', ');
}

/** @type {(weeks: Weeks) => Weeks[]} Of about equal length, each narrow enough for a page. */
function runsOf({ monday, count: total }) {
  const length = Math.ceil(total / Math.ceil(total / mostWeeksAcross));
  return Array.from({ length: Math.ceil(total / length) },
    (_, index) => ({ monday: monday + index * length * 7, count: Math.min(length, total - index * length) }));
}

/** @type {(plan: Plan, rows: Row[], weeks: Weeks, shown: Shown, today: string) => HTMLElement} */
function table(plan, rows, weeks, shown, today) {
  const mondays = Array.from({ length: weeks.count }, (_, index) => dateOf(weeks.monday + index * 7));
  const days = dateRange(...daysOf(weeks));
  const version = shown.kind === 'preview' ? 'A what-if that is not applied' : `Version ${plan.version}`;
  const isFiltered = view.level || view.q.trim() || view.only;
  const title = h('div', { class: 'print-title' },
    h('b', {}, `${partitionName(plan)}, ${days}`),
    h('span', {}, `${isFiltered ? `${filtersInWords(shown.model)}. ` : ''}${version}, printed on ${longDate(today)}`));
  const key = h('div', { class: 'print-key' },
    legend.map(([kind, text]) => h('span', {}, h('i', { class: `print-line print-${kind}` }), text)));
  return h('table', { style: { '--weeks': weeks.count } },
    h('colgroup', {}, h('col', { class: 'print-names' }), h('col', { span: weeks.count })),
    h('thead', {},
      h('tr', {}, h('td', { colspan: weeks.count + 1 }, title, key)),
      h('tr', {}, h('th', {}, 'Week of'), mondays.map(monday => h('th', {}, shortDate(monday))))),
    h('tbody', {}, rows.map(row => tableRows(row, weeks, shown.model))));
}

/** @type {(row: Row, weeks: Weeks, model: Model) => HTMLElement[]} */
function tableRows(row, weeks, model) {
  const lanes = lanesOf(row, weeks, model);
  if (row.kind === 'unstaffed' && lanes.length === 0) return [];
  const [name, aside] = labelOf(row, model);
  return Array.from({ length: Math.max(1, Math.ceil(lanes.length / mostLanes)) }, (_, part) => {
    const own = lanes.slice(part * mostLanes, (part + 1) * mostLanes);
    const track = h('div', { class: 'print-track' }, own.map(lane => h('div', { class: 'print-lane' }, lane.map(stretchElement))));
    return h('tr', {},
      h('th', {}, name, h('small', {}, part === 0 ? aside : 'continued')),
      Array.from({ length: weeks.count }, (_cell, week) => h('td', {}, week === 0 && track)));
  });
}

/** @type {(row: Row, model: Model) => string[]} */
function labelOf({ kind, id, plan }, model) {
  if (kind === 'unstaffed') return ['Unstaffed', ''];
  if (kind === 'engagement') return [model.clientName(id), count(model.engagements.get(id)?.tasks.length ?? 0, 'task')];
  const auditor = model.auditors.get(id);
  const post = postIn(plan, id) ?? auditor;
  return [model.auditorName(id), post ? `${post.level} · ${auditor?.mock ? 'possible hire' : capitalised(post.office)}` : ''];
}
