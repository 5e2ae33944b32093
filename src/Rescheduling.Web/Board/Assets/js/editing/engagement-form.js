// The fields of an engagement's form.
import { dateOf, dayOf, mondayOf } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { field, options } from '../lib/parts.js';
import { capitalised } from '../lib/words.js';
import { data } from '../state/data.js';
import { including, people, teams } from './choices.js';
import { amount, choice, list, period, refreshing, several, text, words } from './controls.js';
import { part } from './editor.js';
import { byName, newName, taskList } from './task-list.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { EngagementValues } from './engagement-values.js' */

/** @type {(after: string) => Days} Four working weeks, from the Monday after next. */
export function weeksAfter(after) {
  const start = mondayOf(dayOf(after)) + 14;
  return { from: dateOf(start), to: dateOf(start + 25) };
}

/** @type {(values: EngagementValues, isNew: boolean, hasBegun: (taskId: string) => boolean) => Child} */
export const engagementForm = (values, isNew, hasBegun) => [
  h('div', { class: 'fields' },
    field('Client', text(values, 'client', { required: isNew, maxlength: 500 })),
    field('Team', choice(values, 'team', teams)),
    field('Id in your CRM', text(values, 'id', { readonly: !isNew, placeholder: 'Optional' }))),
  h('div', { class: 'fields' }, placeFields(values)),
  part('Phases', 'Each task is done within one of these windows.', phaseList(values)),
  part('Tasks', '', taskList(values, hasBegun)),
  part('Oversight', 'A partner’s or manager’s share of each day of a phase.', oversightList(values)),
  part('Conditions for all its tasks', '',
    h('div', { class: 'fields' },
      field('Skills that everyone needs', words(values, 'skills', { placeholder: 'ifrs, german' })),
      field('Tags', words(values, 'tags', { placeholder: 'retail, listed' }))),
    several(values, 'excludedAuditors', 'Never give this client to', people()),
    list(values.closed, { noun: 'closure', headings: ['Closed from', 'Closed until'], controls: days => period(days), make: blankDays })),
];

/** @type {() => Days} */
const blankDays = () => ({ from: '', to: '' });

/**
 * Few know a client's coordinates, so an office can stand in for them.
 * @type {(values: EngagementValues) => HTMLElement[]}
 */
function placeFields(values) {
  const located = [...data.model.offices.values()].filter(office => office.lat !== undefined);
  const [lat, lon] = [amount(values, 'lat', { min: -90, max: 90 }), amount(values, 'lon', { min: -180, max: 180 })];
  const places = located.map(({ id }) => [id, `Near the ${capitalised(id)} office`]);
  const near = h('select', {}, options([['', 'At these coordinates'], ...places]));
  near.addEventListener('input', () => {
    const office = located.find(({ id }) => id === near.value);
    Object.assign(values, { lat: office?.lat, lon: office?.lon });
    [lat.value, lon.value] = [String(values.lat ?? ''), String(values.lon ?? '')];
  });
  refreshing(near, () => { near.value = located.find(office => office.lat === values.lat && office.lon === values.lon)?.id ?? ''; });
  return [field('Place, for travel', near), field('Latitude', lat), field('Longitude', lon)];
}

/** @type {(values: EngagementValues) => HTMLElement} */
const phaseList = ({ phases }) => list(phases, {
  noun: 'phase',
  headings: ['Name', 'First day', 'Last day'],
  least: 1,
  make: () => ({ ...newName('phase', phases), ...weeksAfter(phases.at(-1)?.to || (data.status?.today ?? '')) }),
  controls: phase => [text(phase, 'name', { required: true }), ...period(phase)],
});

/** @type {(values: EngagementValues) => HTMLElement} */
const oversightList = ({ oversight, phases }) => list(oversight, {
  noun: 'overseer',
  headings: ['Person', 'Phase', 'Hours a day'],
  make: () => ({ auditorId: '', phase: phases[0].id, hoursPerDay: 1 }),
  controls: duty => [
    choice(duty, 'auditorId', () => including(people(), duty.auditorId || undefined)),
    choice(duty, 'phase', () => byName(phases)),
    amount(duty, 'hoursPerDay', { required: true, max: 24 }),
  ],
});
