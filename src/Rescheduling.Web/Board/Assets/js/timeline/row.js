// One row of the timeline: its label, the calendar behind it, and its bars.
import { dateOf, dateRange, dayOf, longDate } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge } from '../lib/parts.js';
import { capitalised, count, listed, partitionName } from '../lib/words.js';
import { availabilityInWords } from '../state/events.js';
import { isBorrowed, isMember, personIn, postIn } from '../state/people.js';
import { band } from './band.js';
import { barElement } from './bar.js';
import { elsewhereBands, holidayBands, oversightBands, postingFlags } from './person-bands.js';
import { targetGauge } from './target-gauge.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Model } from '../state/model.js' */
/** @import { Row } from './rows.js' */
/** @import { Scale } from './scale.js' */

const actions = { auditor: 'Show their calendar and links', engagement: 'Show and edit the engagement', unstaffed: 'Show what would help' };

/**
 * @param {Row} row
 * @param {number} index
 * @param {Model} model
 * @param {Scale} scale
 * @returns {HTMLElement}
 */
export function rowElement(row, index, model, scale) {
  const attributes = { role: 'row', class: ['row', `row-${row.kind}`], 'aria-rowindex': index + 1, style: { top: `${row.top}px`, height: `${row.height}px` } };
  if (row.kind === 'group') return h('div', attributes, groupLabel(row.plan));
  return h('div', attributes,
    h('div', { role: 'rowheader', class: 'row-label' }, h('button', { type: 'button', tabindex: -1, title: actions[row.kind], 'data-key': row.key }, label(row, model))),
    h('div', { role: 'gridcell', class: 'track' },
      row.kind === 'auditor' && auditorBands(row, model, scale),
      row.kind === 'engagement' && engagementBands(row.id, model, scale),
      row.bars.map(bar => barElement(bar, row, model, scale))));
}

/** @type {(plan: Plan) => HTMLElement} */
function groupLabel(plan) {
  const members = plan.firm.auditors.filter(auditor => !auditor.mock && isMember(plan, auditor.id));
  const borrowed = members.filter(auditor => isBorrowed(plan, auditor.id)).length;
  const people = `${count(members.length - borrowed, 'auditor')}${borrowed > 0 ? ` and ${borrowed} borrowed` : ''}`;
  const version = plan.version > 0 ? `version ${plan.version}` : 'no plan yet';
  return h('div', { role: 'rowheader', class: 'group-label' }, h('b', {}, partitionName(plan)), `${people}, ${count(plan.firm.engagements.length, 'engagement')}, ${version}`);
}

/** @type {(row: Row, model: Model) => Child} */
function label(row, model) {
  if (row.kind === 'unstaffed') return [h('b', {}, icon('alert'), 'Unstaffed'), h('small', {}, count(row.bars.length, 'task'))];
  if (row.kind === 'engagement') {
    const tasks = model.engagements.get(row.id)?.tasks;
    const team = new Set(row.bars.flatMap(bar => (bar.kind === 'work' ? bar.work?.auditorId : [])));
    return [h('b', {}, model.clientName(row.id)), h('small', {}, tasks ? `${count(tasks.length, 'task')} · team of ${team.size}` : 'No longer in the firm')];
  }
  const auditor = model.auditors.get(row.id);
  const isHired = row.plan.schedule.hires.includes(row.id);
  const post = postIn(row.plan, row.id) ?? auditor;
  const place = isBorrowed(row.plan, row.id) ? 'borrowed' : capitalised(post?.office ?? '');
  return [
    h('b', { class: auditor?.mock && !isHired && 'muted' }, model.auditorName(row.id)),
    h('small', {}, post ? `${post.level} · ${place}` : 'No longer in the firm'),
    auditor?.mock && (isHired || Boolean(auditor.name)) && badge(isHired ? 'Hire' : 'Possible hire', isHired ? 'hire' : 'outline'),
    targetGauge(personIn(row.plan, row.id)?.targets ?? []),
  ];
}

/** @type {(row: Row, model: Model, scale: Scale) => Child} */
function auditorBands({ id, bars, plan }, model, scale) {
  const [auditor, person] = [model.auditors.get(id), personIn(plan, id) ?? model.people.get(id)];
  if (!auditor || !person) return null;
  const name = model.auditorName(id);
  const { firstDay, lastDay } = auditor;
  /** @type {(from: string, to?: string) => boolean} Words under a bar would show in pieces. */
  const isClear = (from, to) => bars.every(bar => bar.end < from || (to !== undefined && bar.start > to));
  return [
    holidayBands(auditor, person, plan, scale),
    auditor.availability?.map(entry => band(scale.span(entry.from, entry.to), entry.hours === 0 ? 'leave' : 'reduced',
      [`${name} ${availabilityInWords(entry)}`, dateRange(entry.from, entry.to)], entry.hours === 0 && isClear(entry.from, entry.to) ? 'Leave' : '')),
    elsewhereBands(name, person, plan, scale),
    firstDay && band(scale.span(undefined, dateOf(dayOf(firstDay) - 1)), 'gone ahead', [name, `Joins on ${longDate(firstDay)}`], `Joins ${longDate(firstDay)}`),
    lastDay && lastDay < dateOf(scale.last) && band(scale.span(dateOf(dayOf(lastDay) + 1)), 'gone', [name, `Last day ${longDate(lastDay)}`],
      isClear(dateOf(dayOf(lastDay) + 1), dateOf(dayOf(lastDay) + Math.ceil(130 / scale.day))) ? `Last day ${longDate(lastDay)}` : ''),
    oversightBands(name, personIn(plan, id)?.oversight ?? [], scale),
    postingFlags(name, person, plan, scale),
  ];
}

/** @type {(id: string, model: Model, scale: Scale) => Child} */
function engagementBands(id, model, scale) {
  const engagement = model.engagements.get(id);
  /** @type {(phase: Phase) => HTMLElement | null} */
  const phaseBand = phase => {
    const overseers = listed((engagement?.oversight ?? []).filter(duty => duty.phase === phase.id).map(duty => model.auditorName(duty.auditorId)));
    const [name, tip] = [capitalised(phase.id), [`Phase: ${phase.id}`, dateRange(phase.from, phase.to)]];
    return overseers
      ? band(scale.span(phase.from, phase.to), 'phase', [...tip, `Overseen by ${overseers}`], [`${name}, overseen by ${overseers}`, name])
      : band(scale.span(phase.from, phase.to), 'phase', tip, name);
  };
  return [
    engagement?.phases.map(phaseBand),
    engagement?.closed?.map(days => band(scale.span(days.from, days.to), 'leave', ['The client is closed', dateRange(days.from, days.to)], 'Closed')),
  ];
}
