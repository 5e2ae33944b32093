// Adds or changes a person. Their profile, last day and postings are separate facts, so only those that differ become events.
import { data } from '../state/data.js';
import { newEvent, randomId } from '../state/events.js';
import { partitionKey } from '../state/model.js';
import { view } from '../state/view.js';
import { draft, tryInstead } from '../what-if/draft.js';
import { openEditor } from './editor.js';
import { isSame } from './merging.js';
import { personForm } from './person-form.js';
import { fetchStated, notYetStated, startingPoint, statement } from './stated.js';

/** @import { PersonValues } from './person-form.js' */
/** @typedef {{ profile?: Auditor, lastDay?: string, postings: Posting[] }} StoredPerson */

const fullTime = [8, 8, 8, 8, 8, 0, 0];

/** @returns {void} */
export function addPerson() {
  const { plans, levels, offices } = data.model;
  const { auditType, region, today } = plans.find(plan => partitionKey(plan) === view.partition) ?? plans[0];
  const office = [...offices.values()].find(candidate => candidate.region === region)?.id ?? '';
  const values = valuesOf({ id: '', level: levels[0], office, auditType, firstDay: today }, []);
  const read = () => {
    const id = values.id || `board-${randomId(4)}`;
    const isTaken = data.model.auditors.has(id) || draft.events.some(event => personOf(event) === id);
    if (isTaken) throw new Error(`Id in your HR system: ${data.model.auditorName(id)} has this id already.`);
    return eventsOf({ ...values, id }, { postings: [] }, notYetStated.revision);
  };
  openEditor('New person', personForm(values, true), read, events => tryInstead([], events));
}

/** @type {(id: string) => Promise<void>} */
export async function editPerson(id) {
  const [start, { data: profile }] = await Promise.all([startingPoint('auditor', id), fetchStated('auditor', id)]);
  if (!start.data) throw new Error('This person is no longer in the firm.');
  const { lastDay, postings = [] } = data.model.auditors.get(id) ?? {};
  const tried = draft.events.filter(event => personOf(event) === id);
  const values = valuesOf({ ...start.data, lastDay, postings }, tried);
  const read = () => {
    const events = eventsOf(values, { profile, lastDay, postings }, start.revision);
    if (events.length + tried.length === 0) throw new Error('Nothing has been changed.');
    return events;
  };
  openEditor(`Edit ${start.data.name ?? data.model.auditorName(id)}`, personForm(values, false), read, events => tryInstead(tried, events));
}

/** @type {(event: FirmEvent) => string | undefined} Whose form states this event, if any does. */
export const personOf = ({ type, data: stated }) => (/^(Auditor|Departure|Posting)/.test(type) ? stated.auditorId ?? stated.id : undefined);

/** @type {(auditor: Auditor, tried: FirmEvent[]) => PersonValues} */
function valuesOf(auditor, tried) {
  const values = structuredClone({ ...auditor, weeklyHours: auditor.weeklyHours ?? fullTime, workload: auditor.workload ?? [] });
  const postings = new Map(values.postings?.map(posting => [posting.id, posting]));
  for (const { type, data: stated } of tried) {
    if (type === 'PostingChanged') postings.set(stated.id, { ...stated, auditorId: undefined });
    if (type === 'PostingCancelled') postings.delete(stated.id);
    if (type === 'AuditorLeft' || type === 'DepartureWithdrawn') values.lastDay = stated.lastDay;
  }
  return { ...values, postings: [...postings.values()].sort((a, b) => a.from.localeCompare(b.from)) };
}

/** @type {(values: PersonValues, stored: StoredPerson, revision: string) => FirmEvent[]} */
function eventsOf({ lastDay, postings, ...fields }, stored, revision) {
  const auditorId = fields.id;
  const keepsDefaultWeek = !stored.profile?.weeklyHours && isSame(fields.weeklyHours, fullTime);
  const weeklyHours = keepsDefaultWeek ? undefined : fields.weeklyHours;
  const profile = { ...fields, weeklyHours, workload: fields.mock ? [] : fields.workload };
  const wanted = fields.mock ? [] : postings;
  const changed = wanted.filter(posting => !stored.postings.some(known => isSamePosting(known, posting)));
  const removed = stored.postings.filter(known => !wanted.some(posting => posting.id === known.id));

  // A profile alone would bring back someone who has left by being missing from an import.
  const keptLastDay = lastDay === stored.lastDay && lastDay && lastDay < (data.status?.today ?? '') ? lastDay : undefined;
  const departure = lastDay ? newEvent('AuditorLeft', { auditorId, lastDay }) : newEvent('DepartureWithdrawn', { auditorId });
  return [
    ...(isSame(profile, stored.profile) ? [] : [statement('auditor', { ...profile, lastDay: keptLastDay }, revision)]),
    ...(lastDay === stored.lastDay ? [] : [departure]),
    ...changed.map(posting => newEvent('PostingChanged', { ...posting, auditorId })),
    ...removed.map(({ id }) => newEvent('PostingCancelled', { auditorId, id })),
  ];
}

/** @type {(one: Posting, other: Posting) => boolean} Here an empty list of skills is not the same as none. */
const isSamePosting = (one, other) => isSame(one, other) && Boolean(one.skills) === Boolean(other.skills);
