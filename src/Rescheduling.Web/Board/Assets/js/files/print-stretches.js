// What a printed row holds. Paper has no tooltips, so each stretch of days has its whole label, and takes the room for it in its lane.
import { dateOf, dateRange, dayOf, longDate } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { capitalised, number, partitionName } from '../lib/words.js';
import { availabilityInWords } from '../state/events.js';
import { isSameTeam, overlaps, personIn } from '../state/people.js';
import { widthOf } from '../timeline/labels.js';

/** @import { Model } from '../state/model.js' */
/** @import { Bar, Row } from '../timeline/rows.js' */
/** @import { Weeks } from './print-sheet.js' */
/** @typedef {OpenDays & { kind: 'work' | 'hire' | 'unstaffed' | 'away', name: string, detail: string }} Stretch */
/** @typedef {Stretch & { start: number, end: number, left: number, right: number }} Placed Line and label, as shares of the track. */

/** In the pixels of `widthOf`: the track on the narrower of A4 and Letter, at the size of the printed labels. */
const trackWidth = 1040;
const gap = 10 / trackWidth;

/** @type {(weeks: Weeks) => [from: string, to: string]} */
export const daysOf = ({ monday, count }) => [dateOf(monday), dateOf(monday + count * 7 - 1)];

/** @type {(row: Row, weeks: Weeks, model: Model) => Placed[][]} */
export function lanesOf(row, weeks, model) {
  const [from, to] = daysOf(weeks);
  const work = row.bars.filter(bar => bar.kind !== 'former').map(bar => stretchOf(bar, row, model));
  const placed = [...work, ...absencesOf(row, model)].filter(stretch => overlaps(stretch, from, to)).map(stretch => place(stretch, weeks));

  /** @type {Placed[][]} */
  const lanes = [];
  for (const stretch of placed.sort((a, b) => a.left - b.left)) {
    const free = lanes.find(lane => lane[lane.length - 1].right <= stretch.left);
    if (free) free.push(stretch);
    else lanes.push([stretch]);
  }
  return lanes;
}

/** @type {(stretch: Placed) => HTMLElement[]} */
export const stretchElement = ({ kind, name, detail, start, end, left }) => [
  h('span', { class: 'print-label', style: { left: `${left * 100}%` } }, h('b', {}, name), h('br'), detail),
  h('i', { class: `print-line print-${kind}`, style: { left: `${start * 100}%`, width: `calc(${(end - start) * 100}% - 2px)` } }),
];

/** @type {(stretch: Stretch, weeks: Weeks) => Placed} */
function place(stretch, { monday, count }) {
  /** @type {(day: number) => number} */
  const share = day => Math.min(1, Math.max(0, (day - monday) / (count * 7)));
  const [start, end] = [stretch.from ? share(dayOf(stretch.from)) : 0, stretch.to ? share(dayOf(stretch.to) + 1) : 1];
  const width = Math.min(1, Math.max(widthOf(stretch.name), widthOf(stretch.detail)) / trackWidth);
  const left = Math.min(start, 1 - width);
  return { ...stretch, start, end, left, right: Math.max(end, left + width + gap) };
}

/** @type {(days: OpenDays) => string} The table's head has the year. */
const daysInWords = ({ from, to }) => (from ? dateRange(from, to).replace(/ \d{4}/g, '') : `until ${longDate(to ?? '')}`);

/** @type {(bar: Bar, row: Row, model: Model) => Stretch} */
function stretchOf({ work, ref, info, start, end }, row, model) {
  const days = { from: start, to: end };
  const person = work ? model.auditorName(work.auditorId) : 'Unstaffed';
  const booked = work && model.auditors.get(work.auditorId)?.mock ? 'hire' : 'work';
  return {
    ...days,
    kind: work ? booked : 'unstaffed',
    name: `${row.kind === 'engagement' ? person : model.clientName(ref.engagementId)}, ${ref.taskId}`,
    detail: `${daysInWords(days)}, ${number(work?.hours ?? info?.task.hours ?? 0)} h${info?.pin ? ', pinned' : ''}`,
  };
}

/** @type {(row: Row, model: Model) => Stretch[]} */
function absencesOf({ kind, id, plan }, model) {
  /** @type {(name: string, days: OpenDays) => Stretch} */
  const away = (name, { from, to }) => ({ kind: 'away', name, detail: daysInWords({ from, to }), from, to });
  if (kind === 'engagement') return model.engagements.get(id)?.closed?.map(days => away('Closed', days)) ?? [];
  const auditor = kind === 'auditor' ? model.auditors.get(id) : undefined;
  const elsewhere = personIn(plan, id)?.stints.filter(stint => !isSameTeam(stint, plan)) ?? [];
  return [
    ...auditor?.availability?.map(entry => away(capitalised(availabilityInWords(entry).replace(/^is /, '')), entry)) ?? [],
    ...elsewhere.map(stint => away(`With ${partitionName(stint)}`, stint)),
    ...auditor?.firstDay ? [away('Not yet joined', { to: dateOf(dayOf(auditor.firstDay) - 1) })] : [],
    ...auditor?.lastDay ? [away('Has left', { from: dateOf(dayOf(auditor.lastDay) + 1) })] : [],
  ];
}
