// The fields of a person's form.
import { h } from '../lib/dom.js';
import { field } from '../lib/parts.js';
import { randomId } from '../state/events.js';
import { auditTypes, clients, including, levels, offices } from './choices.js';
import { amount, choice, date, list, period, refreshing, several, text, words } from './controls.js';
import { part } from './editor.js';

/** @import { Child } from '../lib/dom.js' */
/** @typedef {Auditor & { weeklyHours: number[], postings: Posting[], workload: WorkloadTarget[] }} PersonValues */

const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** @type {(values: PersonValues, isNew: boolean) => Child} */
export function personForm(values, isNew) {
  const isPossibleHire = h('input', { type: 'checkbox', checked: values.mock });
  isPossibleHire.addEventListener('input', () => { values.mock = isPossibleHire.checked; });
  const name = text(values, 'name', { maxlength: 500 });
  const ofEmployees = h('div', { class: 'stack' },
    part('Postings', 'A promotion, a transfer, a loan or a licence. On its days, what it gives replaces the fields above.',
      postingList(values)),
    part('Workload targets', 'The least and the most hours on tasks whose phase begins in a period.', targetList(values)));
  return [
    h('div', { class: 'fields' },
      field('Name', refreshing(name, () => { name.required = isNew && !values.mock; })),
      field('Email', text(values, 'email', { type: 'email', maxlength: 254 })),
      field('Id in your HR system', text(values, 'id', { readonly: !isNew, placeholder: 'Optional' }))),
    h('div', { class: 'fields' },
      field('Level', choice(values, 'level', () => including(levels(), values.level))),
      field('Office', choice(values, 'office', () => including(offices(), values.office))),
      field('Audit type', choice(values, 'auditType', () => including(auditTypes(), values.auditType)))),
    !isNew && h('p', { class: 'hint' }, 'These change at once. For a change from a later day on, add a posting.'),
    isNew && h('label', { class: 'check' }, isPossibleHire, 'A possible hire, whom the plan uses only if it must'),
    h('div', { class: 'fields' },
      field('First working day', date(values, 'firstDay')),
      field('Last working day', date(values, 'lastDay')),
      field('Travels up to (km)', amount(values, 'maxTravelKm', { placeholder: 'No limit' }))),
    field('Skills', words(values, 'skills', { placeholder: 'ifrs, licensed, german' })),
    several(values, 'familiarWith', 'Clients known', clients()),
    part('Hours a day', '', h('div', { class: 'fields week' },
      weekdays.map((day, index) => field(day, amount(values.weeklyHours, String(index), { required: true, max: 24 }))))),
    refreshing(ofEmployees, () => { ofEmployees.hidden = Boolean(values.mock); }),
  ];
}

/** @type {(values: PersonValues) => HTMLElement} */
const postingList = ({ postings }) => list(postings, {
  noun: 'posting',
  headings: ['First day', 'Last day', 'Level', 'Office', 'Audit type', 'Skills'],
  make: () => /** @type {Posting} */ ({ id: `board-${randomId(6)}`, from: '' }),
  controls: posting => [
    ...period(posting, true),
    choice(posting, 'level', () => including(levels(), posting.level), { blank: 'The same' }),
    choice(posting, 'office', () => including(offices(), posting.office), { blank: 'The same' }),
    choice(posting, 'auditType', () => including(auditTypes(), posting.auditType), { blank: 'The same' }),
    postedSkills(posting),
  ],
});

/**
 * A posting with no list leaves the skills as they are, and one with an empty list takes them away.
 * @type {(posting: Posting) => HTMLElement}
 */
function postedSkills(posting) {
  const input = words(posting, 'skills', { placeholder: 'The same, or “none”' });
  if (posting.skills?.length === 0) input.value = 'none';
  input.addEventListener('input', () => {
    if (posting.skills?.length === 0) posting.skills = undefined;
    else if (input.value.trim().toLowerCase() === 'none') posting.skills = [];
  });
  return input;
}

/** @type {(values: PersonValues) => HTMLElement} */
const targetList = ({ workload }) => list(workload, {
  noun: 'target',
  headings: ['First day', 'Last day', 'Least hours', 'Most hours'],
  make: () => ({ from: '', to: '' }),
  controls: target => [...period(target), amount(target, 'minHours'), amount(target, 'maxHours')],
});
