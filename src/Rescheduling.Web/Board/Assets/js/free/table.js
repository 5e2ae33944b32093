// Free hours by person and week. Every cell holds its figure, so that colour is never the only cue.
import { dateOf, dayOf, longDate, shortDate, weekday } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { badge, paged } from '../lib/parts.js';
import { count, listed, number, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { go, view } from '../state/view.js';
import { withTip } from '../timeline/tip.js';
import { withArrowKeys } from './arrow-keys.js';
import { totalOf } from './people.js';

const firstRows = 100;
const plainTimeline = { page: 'timeline', rows: 'auditors', zoom: 'weeks', level: '', only: '', of: '', version: '' };

/** The least free hours of each shade. */
const shades = [0, 0.01, 16, 32];

/** @type {(hours: Hours) => string} */
export const bookedInWords = ({ bookedHours, availableHours }) => `${number(bookedHours)} of ${number(availableHours)} hours booked`;

/** @type {(monday: string) => boolean} */
export const hasPassed = monday => dateOf(dayOf(monday) + 6) < (data.status?.today ?? '');

/** @type {(people: FreePerson[], weeks: string[]) => HTMLElement[]} */
export function freeTable(people, weeks) {
  const [body, more] = paged(h('tbody'), people, personRow, firstRows);
  const totals = weeks.map((_, index) => totalOf(people.map(person => person.weeks[index])));
  const head = h('thead', {}, h('tr', {},
    h('th', { scope: 'col' }, 'Person'),
    weeks.map((week, index) => h('th', { scope: 'col' }, shortDate(week), h('small', {}, `${number(totals[index].freeHours)} h free`)))));
  const rows = withArrowKeys(/** @type {HTMLTableSectionElement} */ (body));
  return [h('table', { class: 'free-table', 'aria-label': 'Free hours by person and week' }, head, rows), more];
}

/** @type {(person: FreePerson) => HTMLElement} */
function personRow(person) {
  const { id, name, isHire, posts } = person;
  const open = () => go({ panel: 'auditor', auditor: id });
  const levels = [...new Set(posts.map(post => post.level))].join(', then ');
  const teams = data.model.plans.length > 1 && !view.partition ? [...new Set(posts.map(partitionName))] : [];
  const skills = [...new Set(posts.flatMap(post => post.skills))].sort();
  return h('tr', {},
    h('th', { scope: 'row' },
      h('button', { type: 'button', class: 'link', tabindex: -1, 'data-key': `person ${id}`, onclick: open }, name),
      isHire && badge('Possible hire', 'hire'),
      h('small', {}, [levels, listed(teams)].filter(Boolean).join(' in '), skills.length > 0 && `, with ${listed(skills)}`)),
    person.weeks.map(week => h('td', {}, weekButton(person, week))));
}

/** @type {(person: FreePerson, hours: PersonWeek) => HTMLElement} */
function weekButton(person, hours) {
  const { week, freeHours } = hours;
  const [text, detail] = inWords(person, hours);
  const title = `${person.name}, week of ${longDate(week)}`;
  const show = () => go({ ...plainTimeline, from: week, q: person.name });
  const shade = shades.findLastIndex(least => freeHours >= least);
  return withTip([title, ...detail], h('button', {
    type: 'button',
    class: [`shade-${shade}`, hours.availableHours + hours.bookedHours === 0 && 'absent'],
    tabindex: -1,
    'data-key': `${week} ${person.id}`,
    'aria-label': `${text}: ${title}. ${detail.join('. ')}`,
    onclick: show,
  }, text));
}

/** @type {(person: FreePerson, hours: PersonWeek) => [string, string[]]} The cell's text, and the lines of its tip. */
function inWords({ isHire, posts }, hours) {
  const { week, availableHours, bookedHours, freeHours, freeDays } = hours;
  if (isHire) return [bookedHours > 0 ? 'Booked' : 'No work', [`${count(bookedHours, 'hour')} booked on this possible hire`]];
  if (freeHours > 0) return [`${number(freeHours)} h`, [`Free on ${listed(freeDays.map(weekday))}`, bookedInWords(hours)]];

  // A task also blocks the weeks in which its client is closed, and has no hours in them.
  const isPast = hasPassed(week) || (bookedHours === 0 && week < (data.status?.today ?? ''));
  if (availableHours > 0) return [isPast ? 'Past' : 'Booked', ['No day is free', bookedInWords(hours)]];
  const isHere = posts.some(post => post.weeks.some(part => part.week === week));
  return isHere ? ['Away', ['No working hours']] : ['Elsewhere', ['In another team, or with another level or skills']];
}
