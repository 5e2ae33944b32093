// What follows from a new name for a task or phase, whose name is its id: its pin must follow, and a merge must know the two as one.
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { taskKey } from '../state/model.js';
import { draft } from '../what-if/draft.js';
import { engagementOf, valuesOf } from './engagement-values.js';

/** @import { EngagementValues } from './engagement-values.js' */
/** @typedef {Record<'tasks' | 'phases', Map<string, string>>} NewNames Each by the name that is stored. */

/** @type {WeakMap<FirmEvent, NewNames>} */
export const newNamesIn = new WeakMap();

/** @type {(values: EngagementValues, earlier?: NewNames) => NewNames} An earlier edit in the draft may have renamed them already. */
export function newNamesOf(values, earlier) {
  /** @type {(kind: keyof NewNames) => Map<string, string>} */
  const of = kind => {
    const storedNames = new Map([...earlier?.[kind] ?? []].map(([stored, name]) => [name, stored]));
    return new Map(values[kind].map(({ id, name }) => [storedNames.get(id) ?? id, name]));
  };
  return { tasks: of('tasks'), phases: of('phases') };
}

/** @type {(engagement: Engagement, names: NewNames) => Engagement} */
export function withNames(engagement, names) {
  const values = valuesOf(engagement);
  values.tasks.forEach(task => { task.name = names.tasks.get(task.id) ?? task.id; });
  values.phases.forEach(phase => { phase.name = names.phases.get(phase.id) ?? phase.id; });
  return engagementOf(values, []);
}

/** @type {WeakSet<FirmEvent>} */
const followers = new WeakSet();

/** @type {(event: FirmEvent, edit: FirmEvent) => boolean} Whether it makes no sense without that edit. */
export const followsFrom = (event, edit) =>
  followers.has(event) && edit.type.startsWith('Engagement') && event.data.engagementId === edit.data.id;

/** @type {(values: EngagementValues) => { dropped: FirmEvent[], added: FirmEvent[] }} */
export function pinsOfRenamed({ id: engagementId, tasks }) {
  const pinned = tasks.filter(task => task.name !== task.id).flatMap(({ id: taskId, name }) => {
    const key = taskKey({ engagementId, taskId });
    const tried = draft.events.findLast(event => event.type.startsWith('Task') && taskKey(event.data) === key);
    const stored = data.model.tasks.get(key)?.pin;
    const pin = tried ? tried.type === 'TaskPinned' && tried.data : stored;
    return pin ? [{ taskId, name, pin, tried, stored }] : [];
  });
  const vacated = pinned.filter(({ taskId, stored }) => stored && !pinned.some(({ name }) => name === taskId));
  const added = [
    ...vacated.map(({ taskId }) => newEvent('TaskUnpinned', { engagementId, taskId })),
    ...pinned.map(({ pin, name }) => newEvent('TaskPinned', { ...pin, taskId: name })),
  ];
  added.forEach(event => followers.add(event));
  return { dropped: pinned.flatMap(({ tried }) => tried ?? []), added };
}
