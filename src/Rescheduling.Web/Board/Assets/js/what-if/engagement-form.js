import { dateOf, dayOf, mondayOf } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { button, field, iconButton, options } from '../lib/parts.js';
import { capitalised, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { newEvent, randomId } from '../state/events.js';
import { partitionKey } from '../state/model.js';
import { view } from '../state/view.js';
import { rangeFields } from './fields.js';

/** @import { Fields } from './fields.js' */

/** @returns {Fields<FirmEvent>} */
export function engagementForm() {
  const { model } = data;
  const sites = model.plans.flatMap(plan => plan.firm.offices.filter(office => office.region === plan.region).map(office => ({ plan, office })));
  const client = h('input', { required: true, maxlength: 200 });
  const id = h('input', { maxlength: 100, placeholder: 'Optional', oninput: () => id.setCustomValidity(model.engagements.has(id.value.trim()) ? 'An engagement has this id already.' : '') });
  const site = h('select', { required: true }, options(
    sites.map(({ plan, office }, index) => [String(index), `${partitionName(plan)}, in ${capitalised(office.id)}`]),
    String(sites.findIndex(({ plan }) => partitionKey(plan) === view.partition))));
  const phases = repeated('phase', phaseFields);
  return {
    element: h('div', { class: 'stack' }, h('div', { class: 'fields' }, field('Client', client), field('Id in your CRM', id)), field('Partition and place', site), phases.element),
    read: () => {
      const { plan, office } = sites[Number(site.value)];
      const entered = phases.read().map((phase, index) => ({ ...phase, id: `phase-${index + 1}` }));
      const tasks = entered.flatMap(phase => phase.tasks.map(task => ({ ...task, phase: phase.id })))
        .map((task, index) => ({ id: `task-${index + 1}`, ...task }));
      return newEvent('EngagementAdded', {
        id: id.value.trim() || `board-${randomId(4)}`,
        client: client.value.trim(),
        auditType: plan.auditType,
        region: plan.region,
        lat: office.lat,
        lon: office.lon,
        phases: entered.map(phase => ({ id: phase.id, from: phase.from, to: phase.to })),
        tasks: tasks.map(({ reviews, ...task }, index) => (reviews ? reviewOf(task, tasks.slice(0, index)) : task)),
      });
    },
  };
}

/** @type {(task: AuditTask, earlier: AuditTask[]) => AuditTask} */
function reviewOf(task, earlier) {
  const reviewed = earlier.filter(other => other.phase === task.phase).map(other => other.id);
  return { ...task, after: reviewed.map(id => ({ task: id })), differentFrom: reviewed };
}

/** @returns {Fields<Days & { tasks: { level: string, hours: number, reviews: boolean }[] }>} */
function phaseFields() {
  const start = mondayOf(dayOf(data.status?.today ?? '')) + 14;
  const days = rangeFields(dateOf(start), dateOf(start + 25));
  const tasks = repeated('task', taskFields);
  return { element: h('fieldset', { class: 'stack' }, h('legend', {}, 'Phase'), days.element, tasks.element), read: () => ({ ...days.read(), tasks: tasks.read() }) };
}

/** @type {(isFirst: boolean) => Fields<{ level: string, hours: number, reviews: boolean }>} */
function taskFields(isFirst) {
  const level = h('select', {}, options(data.model.levels.map(name => [name, name])));
  const hours = h('input', { type: 'number', required: true, min: 0.25, step: 0.25, value: 40 });
  const reviews = h('input', { type: 'checkbox' });
  return {
    element: h('div', { class: 'fields' }, field('Task level', level), field('Hours', hours),
      !isFirst && h('label', { class: 'check reviews' }, reviews, 'Reviews the tasks above', h('small', {}, 'later, by someone else'))),
    read: () => ({ level: level.value, hours: hours.valueAsNumber, reviews: reviews.checked }),
  };
}

/**
 * One or more of something, with buttons to add and remove.
 * @template Value
 * @param {string} noun
 * @param {(isFirst: boolean) => Fields<Value>} make
 * @returns {Fields<Value[]>}
 */
function repeated(noun, make) {
  /** @type {Set<Fields<Value>>} */
  const items = new Set();
  const more = button(`Add a ${noun}`, () => add().querySelector('input')?.focus(), { kind: 'quiet small', icon: 'plus' });
  const element = h('div', { class: 'stack repeated' }, more);
  const add = () => {
    const item = make(items.size === 0);
    const remove = () => {
      items.delete(item);
      item.element.remove();
      more.focus();
    };
    if (items.size > 0) item.element.append(iconButton('close', `Remove this ${noun}`, remove));
    items.add(item);
    return element.insertBefore(item.element, more);
  };
  add();
  return { element, read: () => [...items].map(item => item.read()) };
}
