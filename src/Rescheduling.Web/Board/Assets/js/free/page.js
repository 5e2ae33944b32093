// The page "Who is free": each person's free hours, from the chosen week on.
import { get } from '../lib/api.js';
import { longDate } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { button, empty, failure, loading } from '../lib/parts.js';
import { count, number } from '../lib/words.js';
import { data } from '../state/data.js';
import { partitionKey } from '../state/model.js';
import { redraw } from '../state/updates.js';
import { go, view } from '../state/view.js';
import { chosenMonday, drawFilters, filters } from './filters.js';
import { peopleIn, totalOf } from './people.js';
import { bookedInWords, freeTable, hasPassed } from './table.js';

const summary = h('header', { 'aria-live': 'polite' });
const body = h('div', {}, loading('Working out who is free…'));
const card = h('section', { class: 'card', 'aria-label': 'Who is free' }, summary, body);
const [questionChanged, contentChanged] = [changeDetector(), changeDetector()];

/** @type {FreeWeeks | null} */
let answer = null;
let isLoading = false;

/** @type {import('../shell/pages.js').Page} */
export const freePage = { element: h('div', { class: 'free' }, filters, card), draw };

/** @returns {void} */
function draw() {
  drawFilters();

  // One request at a time: the drawing after it asks for whatever was chosen meanwhile.
  if (!isLoading && questionChanged(data.model, chosenMonday(), view.partition)) load();
  card.setAttribute('aria-busy', String(isLoading));
  if (!answer || !contentChanged(answer, view.level, view.skill, view.hours)) return;
  const people = peopleIn(answer, view);
  fill(summary, h('h2', {}, `Week of ${longDate(answer.weeks[0])}`), people.length > 0 && h('p', {}, inWords(people, answer.weeks[0])));
  fill(body, people.length > 0 ? freeTable(people, answer.weeks) : nobody());
}

/** @returns {Promise<void>} */
async function load() {
  isLoading = true;
  const team = data.model.plans.find(plan => partitionKey(plan) === view.partition);
  try {
    answer = await get('api/board/free-hours', { week: chosenMonday(), ...(team && { auditType: team.auditType, region: team.region }) });
  } catch (error) {
    answer = null;
    fill(summary);
    fill(body, failure('The free hours cannot be loaded', error, load));
  }
  isLoading = false;
  redraw();
}

/** @type {(people: FreePerson[], monday: string) => string} */
function inWords(people, monday) {
  const total = totalOf(people.map(person => person.weeks[0]));
  const free = people.filter(person => person.weeks[0].freeHours > 0).length;
  const onHires = totalOf(people.filter(person => person.isHire).map(hire => hire.weeks[0])).bookedHours;
  const booked = `${bookedInWords(total)}${onHires > 0 ? `, ${number(onHires)} of them on possible hires` : ''}.`;
  if (hasPassed(monday)) return `This week has passed. ${booked}`;
  if (free === 0) return `Nobody is free. ${booked}`;
  const from = monday < (data.status?.today ?? '') ? ' from today on' : '';
  return `${count(free, 'person has', 'people have')} ${count(total.freeHours, 'hour')} free${from}. ${booked}`;
}

/** @returns {HTMLElement} */
function nobody() {
  if (!view.level && !view.skill && !view.hours) return empty('calendar', 'Nobody works in these weeks');
  const clear = button('Clear the filters', () => go({ level: '', skill: '', hours: '' }));
  return empty('search', 'Nobody matches', 'Nobody fits these filters in this week.', clear);
}
