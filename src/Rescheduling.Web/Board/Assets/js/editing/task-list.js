// The tasks in an engagement's form, each with its links and conditions folded away.
import { fill, h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, field } from '../lib/parts.js';
import { data } from '../state/data.js';
import { randomId } from '../state/events.js';
import { including, levels, people } from './choices.js';
import { amount, announceChange, choice, date, list, refreshing, several, text, words } from './controls.js';
import { linkKinds } from './engagement-values.js';

/** @import { EngagementValues, LinkValues, TaskValues } from './engagement-values.js' */

/** @type {(items: { id: string, name: string }[]) => string[][]} */
export const byName = items => items.map(({ id, name }) => [id, name ?? '']);

/** @type {(noun: string, items: { name: string }[]) => { id: string, name: string }} */
export function newName(noun, items) {
  let position = items.length + 1;
  while (items.some(item => item.name === `${noun}-${position}`)) position++;
  return { id: randomId(8), name: `${noun}-${position}` };
}

/**
 * @param {EngagementValues} values
 * @param {(taskId: string) => boolean} hasBegun A new name would make it a new task, and its hours would be planned twice.
 * @returns {HTMLElement}
 */
export const taskList = (values, hasBegun) => list(values.tasks, {
  noun: 'task',
  headings: ['Name', 'Phase', 'Level', 'Hours'],
  least: 1,
  make: () => {
    const { phase, level } = values.tasks.at(-1) ?? { phase: values.phases[0].id, level: data.model.levels[0] };
    return { ...newName('task', values.tasks), phase, level, hours: 40, links: [] };
  },
  controls: task => [
    text(task, 'name', { required: true, readonly: hasBegun(task.id), title: hasBegun(task.id) && 'Begun work keeps its name.' }),
    choice(task, 'phase', () => byName(values.phases)),
    choice(task, 'level', () => including(levels(), task.level)),
    amount(task, 'hours', { required: true, min: 0.02 }),
  ],
  below: task => conditions(task, values),
});

/** @type {WeakSet<TaskValues>} */
const unfolded = new WeakSet();

/**
 * They are made only when opened: each lists every task and person.
 * @type {(task: TaskValues, values: EngagementValues) => HTMLElement}
 */
function conditions(task, values) {
  const [summary, body] = [h('span'), h('div', { class: 'stack' })];
  const draw = () => fill(body,
    linkList(task, values),
    h('div', { class: 'fields' },
      field('Skills needed', words(task, 'skills', { placeholder: 'ifrs, german' })),
      field('Must be done by', choice(task, 'requiredAuditor', () => including(people(), task.requiredAuditor), { blank: 'Anyone' })),
      field('Must start on', date(task, 'requiredStart'))),
    several(task, 'excludedAuditors', 'Never give to', people()),
    earlierInPhase(task, values).length > 0 && button('Make it a review of the tasks above', review, { kind: 'small', key: 'review' }));
  const review = () => {
    const links = earlierInPhase(task, values).flatMap(other => ['after', 'differentFrom'].map(kind => ({ kind, task: other.id })));
    task.links.push(...links.filter(link => !task.links.some(known => known.kind === link.kind && known.task === link.task)));
    draw();
    announceChange(body);
  };
  const details = h('details', { open: unfolded.has(task) },
    h('summary', {}, icon('chevron'), refreshing(summary, () => fill(summary, conditionsInWords(task, values)))), body);
  details.addEventListener('toggle', () => {
    unfolded[details.open ? 'add' : 'delete'](task);
    if (details.open) draw();
  });
  return details;
}

/** @type {(task: TaskValues, values: EngagementValues) => TaskValues[]} */
const earlierInPhase = (task, { tasks }) => tasks.slice(0, tasks.indexOf(task)).filter(other => other.phase === task.phase);

/** @type {(task: TaskValues, values: EngagementValues) => HTMLElement} */
const linkList = (task, { tasks }) => list(task.links, {
  noun: 'link',
  headings: ['This task', 'Other task', 'Least days between', 'Most days between'],
  make: () => /** @type {LinkValues} */ ({ kind: 'after' }),
  controls: link => [
    choice(link, 'kind', () => Object.entries(linkKinds)),
    choice(link, 'task', () => byName(tasks.filter(other => other !== task))),
    ...['minGap', 'maxGap'].map(key => {
      const gap = amount(link, key, { step: 1 });
      return refreshing(gap, () => { gap.disabled = link.kind !== 'after'; });
    }),
  ],
});

/** @type {(task: TaskValues, values: EngagementValues) => string} */
function conditionsInWords({ links, skills, requiredAuditor, requiredStart, excludedAuditors }, { tasks }) {
  const linked = Object.entries(linkKinds).map(([kind, label]) => {
    const others = links.filter(link => link.kind === kind).flatMap(link => tasks.find(other => other.id === link.task)?.name ?? []);
    return others.length > 0 && `${label} ${others.join(', ')}`;
  });
  const conditions = [
    ...linked,
    skills?.length && `Needs ${skills.join(', ')}`,
    requiredAuditor && `Only ${data.model.auditorName(requiredAuditor)}`,
    requiredStart && 'Fixed start',
    excludedAuditors?.length && `Not ${excludedAuditors.map(data.model.auditorName).join(', ')}`,
  ];
  return conditions.filter(Boolean).join(' · ') || 'Links, skills and conditions';
}
