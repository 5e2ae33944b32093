// One engagement: its team, and its phases with their tasks and oversight.
import { linkKinds, linksOf } from '../editing/engagement-values.js';
import { cancelEngagement, copyEngagement, editEngagement } from '../editing/engagements.js';
import { boardOnlyBadge, boardOnlyState } from '../files/board-only.js';
import { dateRange } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { badge, button, empty, link, orToast, paged } from '../lib/parts.js';
import { capitalised, count, listed, number, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { postFor } from '../state/people.js';
import { go, view } from '../state/view.js';
import { openTask } from '../timeline/timeline.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { TaskInfo } from '../state/model.js' */
/** @import { Content } from './panel.js' */

/** @returns {Content} */
export function engagementPanel() {
  const id = view.engagement;
  const body = h('div', { class: 'panel-body' });
  const changed = changeDetector();
  const known = data.model.engagements.get(id);
  return {
    title: data.model.clientName(id),
    subtitle: known ? `${partitionName(known)} · ${id}` : '',
    body,
    draw: () => {
      const engagement = data.model.engagements.get(id);
      if (!changed(data.model, boardOnlyState())) return;
      fill(body, engagement ? overview(engagement) : empty('search', 'No such engagement', 'It may have been cancelled since.'));
    },
  };
}

/** @type {(engagement: Engagement) => Child} */
function overview(engagement) {
  const { id, phases, skills = [], closed = [] } = engagement;
  const tasks = [...data.model.tasks.values()].filter(info => info.engagement.id === id);
  const hours = tasks.reduce((sum, info) => sum + info.task.hours, 0);
  return [
    h('section', {},
      h('div', { class: 'actions' },
        button('Edit', orToast(() => editEngagement(id)), { kind: 'primary', icon: 'edit' }),
        button('Copy into next year', orToast(() => copyEngagement(id))),
        button('Cancel it…', orToast(() => cancelEngagement(id)), { kind: 'quiet' })),
      h('p', { class: 'hint' },
        `${count(tasks.length, 'task')}, ${number(hours)} hours.`,
        skills.length > 0 && ` Everyone needs ${listed(skills)}.`,
        closed.length > 0 && ` Closed ${listed(closed.map(days => dateRange(days.from, days.to)))}.`,
        ' ', boardOnlyBadge('engagement', id))),
    team(id, tasks),
    phases.map(phase => phaseSection(engagement, phase, tasks.filter(info => info.task.phase === phase.id))),
  ];
}

/** @type {(auditorId: string, key: string) => HTMLElement} */
const personLink = (auditorId, key) => link(data.model.auditorName(auditorId), () => go({ panel: 'auditor', auditor: auditorId }), key);

/** @type {(id: string, tasks: TaskInfo[]) => HTMLElement} */
function team(id, tasks) {
  const bookings = tasks.flatMap(info => info.assignments.map(work => ({ info, work })));
  const members = [...Map.groupBy(bookings, ({ work }) => work.auditorId)].map(([auditorId, own]) => ({
    auditorId,
    level: postFor(own[0].info, auditorId)?.level ?? '',
    hours: own.reduce((sum, { work }) => sum + work.hours, 0),
  }));
  members.sort((a, b) => data.model.levels.indexOf(b.level) - data.model.levels.indexOf(a.level) || b.hours - a.hours);
  const showRows = () => go({ page: 'timeline', rows: 'auditors', q: data.model.clientName(id), level: '', only: '' });
  return h('section', { 'aria-label': 'Who works on it' },
    h('h3', {}, 'Who works on it'),
    members.length === 0 && h('p', { class: 'hint' }, 'Nobody yet.'),
    paged(h('ul', { class: 'lines' }), members, ({ auditorId, level, hours }) => h('li', {},
      h('span', { class: 'grow' }, personLink(auditorId, `member ${auditorId}`)),
      h('small', {}, `${level} · ${number(hours)} h`)), 8),
    members.length > 0 && button('Show their rows', showRows, { kind: 'small', icon: 'timeline' }));
}

/** @type {(engagement: Engagement, phase: Phase, tasks: TaskInfo[]) => HTMLElement} */
function phaseSection({ oversight = [] }, phase, tasks) {
  return h('section', { 'aria-label': `Phase ${phase.id}` },
    h('div', { class: 'spread' }, h('h3', {}, phase.id), h('small', {}, dateRange(phase.from, phase.to))),
    oversight.filter(duty => duty.phase === phase.id).map(({ auditorId, hoursPerDay }) =>
      h('p', { class: 'hint' }, `Overseen by ${data.model.auditorName(auditorId)}, ${number(hoursPerDay)} h a day.`)),
    paged(h('ul', { class: 'task-links' }), tasks, taskLine, 20));
}

/** @type {(info: TaskInfo) => HTMLElement} */
function taskLine({ key, ref, task, assignments, unstaffed }) {
  const links = [...Map.groupBy(linksOf(task), ({ kind }) => kind)]
    .map(([kind, all]) => `${linkKinds[kind].toLowerCase()} ${listed(all.map(other => other.task ?? ''))}`);
  const conditions = [...links, ...(task.skills?.length ? [`needs ${listed(task.skills)}`] : [])];
  return h('li', {},
    h('div', { class: 'spread' }, link(task.id, () => openTask(ref), key), h('small', {}, `${task.level} · ${number(task.hours)} h`)),
    assignments.map(work => h('p', {}, `${data.model.auditorName(work.auditorId)}, ${dateRange(work.start, work.end)}`)),
    unstaffed && h('p', {}, badge('Unstaffed', 'danger')),
    conditions.length > 0 && h('small', {}, capitalised(conditions.join('; '))));
}
