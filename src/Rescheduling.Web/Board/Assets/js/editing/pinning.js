// A move is a pin. One that sets a limit aside is asked about first, however it was made.
import { get } from '../lib/api.js';
import { longDate } from '../lib/dates.js';
import { ask } from '../lib/dialog.js';
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { taskKey } from '../state/model.js';

/** @type {(task: TaskRef) => Promise<TaskPlaces>} */
export const fetchPlaces = ({ engagementId, taskId }) => get('api/board/places', { engagementId, taskId });

/** @type {(task: TaskRef, auditorId: string) => FirmEvent} A start that is pinned stays so. */
export const pinToPerson = ({ engagementId, taskId }, auditorId) =>
  newEvent('TaskPinned', { ...data.model.tasks.get(taskKey({ engagementId, taskId }))?.pin, engagementId, taskId, auditorId });

/** @type {(pin: Pin, places: TaskPlaces) => string[]} */
export function overridesOf(pin, places) {
  const info = data.model.tasks.get(taskKey(pin));
  const { requiredAuditor, requiredStart } = info?.task ?? {};
  const isNewAuditor = pin.auditorId !== undefined && pin.auditorId !== requiredAuditor;
  const isNewStart = pin.start !== undefined && pin.start !== requiredStart;
  const limits = isNewAuditor ? places.auditors.find(own => own.auditorId === pin.auditorId)?.overrides ?? [] : [];

  // What an earlier pin requires is the scheduler's own to change.
  const demands = [
    isNewAuditor && requiredAuditor && !info?.pin?.auditorId && `The engagement requires ${data.model.auditorName(requiredAuditor)}.`,
    isNewStart && requiredStart && !info?.pin?.start && `The engagement requires a start on ${longDate(requiredStart)}.`,
  ];
  return [...limits, ...demands.flatMap(demand => demand || [])];
}

/**
 * @param {Pin} pin
 * @param {TaskPlaces} [places] If they are at hand.
 * @returns {Promise<FirmEvent | null>} Null if the reader thinks better of it.
 */
export async function confirmedPin(pin, places) {
  const overrides = overridesOf(pin, places ?? await fetchPlaces(pin));
  const question = pin.auditorId ? `Give it to ${data.model.auditorName(pin.auditorId)} anyway?` : 'Move it anyway?';
  const isWanted = overrides.length === 0 || await ask(question, overrides, { yes: 'Override', no: 'Leave it' });
  return isWanted ? newEvent('TaskPinned', pin) : null;
}
