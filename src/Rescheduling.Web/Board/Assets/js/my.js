// An auditor's own page. Its address or their sign-in is the only credential, and opens nothing else.
import { get, request, RequestError } from './lib/api.js';
import { dateRange, dayOf, dayOfMonth, moment, monthAndYear, shortDate, weekday } from './lib/dates.js';
import { changeDetector, fill, h } from './lib/dom.js';
import { icon } from './lib/icons.js';
import { badge, button, empty, failure } from './lib/parts.js';
import { postingInWords } from './lib/posting-words.js';
import { capitalised, count, listed, number } from './lib/words.js';

/** @import { Child } from './lib/dom.js' */

const app = /** @type {HTMLElement} */ (document.getElementById('app'));
const address = location.origin + location.pathname;
const isSignedIn = location.pathname.endsWith('/me');
const workChanged = changeDetector();

/** @type {() => HTMLElement} */
const signOut = () => button('Sign out', () => request('DELETE', '../session').then(() => location.assign('../')), { kind: 'quiet' });

/** @returns {Promise<void>} */
async function load() {
  if (document.hidden && app.querySelector('h1')) return;
  try {
    /** @type {OwnWork} */
    const work = await get(`${address}/work`);
    document.title = `${work.name} · My work`;
    if (workChanged(JSON.stringify(work))) fill(app, page(work));
  } catch (error) {
    workChanged();
    if (isSignedIn && error instanceof RequestError && error.status === 401) return location.assign('../');
    const isWrongLink = error instanceof RequestError && error.status === 404;
    fill(app, isWrongLink ? empty('lock', 'This link does not work', 'It may be incomplete or have been replaced. Ask your scheduler for a new one.') : failure('Your work cannot be loaded', error, load));
    if (error instanceof RequestError && error.status === 403) app.querySelector('.state')?.append(signOut());
  }
}

/** @type {(work: OwnWork) => HTMLElement[]} */
function page({ today, name, level, office, assignments, leave, changes, calendar, postings, oversight }) {
  const feed = new URL(calendar, address).href;
  const coming = assignments.filter(item => item.end >= today);
  const finished = assignments.filter(item => item.end < today).reverse();
  const agenda = [
    ...postings.map(posting => ({ start: posting.from, element: postingItem(posting) })),
    ...coming.map(item => ({ start: item.start, element: workItem(item) })),
    ...leave.map(days => ({ start: days.from, element: agendaItem('away', days.from, h('b', {}, 'Away'), h('small', {}, dateRange(days.from, days.to))) })),
    ...oversight.map(duty => ({ start: duty.from, element: oversightItem(duty) })),
  ].sort((a, b) => a.start.localeCompare(b.start));
  return [
    h('header', { class: 'my-head' }, h('p', {}, `${weekday(today)} ${shortDate(today)}`), h('h1', {}, name), h('p', {}, `${level} · ${capitalised(office)}`)),
    h('main', { class: 'my-main' },
      firstCard(coming[0], oversight[0], today),
      changes.length > 0 && h('section', {}, h('h2', {}, 'Recent changes'), h('ul', { class: 'my-card' }, changes.map(changeItem))),
      [...Map.groupBy(agenda, item => monthAndYear(item.start))].map(([month, items]) => h('section', {}, h('h2', {}, month), h('ul', { class: 'my-card' }, items.map(item => item.element)))),
      finished.length > 0 && h('details', {}, h('summary', {}, icon('chevron'), `Finished work (${finished.length})`), h('ul', { class: 'my-card' }, finished.map(workItem))),
      h('section', { class: 'subscribe' },
        h('a', { class: 'button primary', href: feed.replace(/^https?/, 'webcal') }, icon('calendar'), 'Add to my calendar'),
        h('p', { class: 'hint' }, 'A calendar can be hours or a day behind, so check this page for the latest. ',
          'Google Calendar and Outlook can subscribe only if this site is reachable from the internet.'),
        h('p', { class: 'hint' }, 'You can also subscribe to ', h('a', { href: feed }, 'this address'),
          '. Keep these links to yourself.'),
        isSignedIn && signOut())),
  ];
}

/**
 * The next task leads the page. Someone who only oversees has work too.
 * @type {(task: OwnAssignment | undefined, duty: OwnOversight | undefined, today: string) => HTMLElement}
 */
function firstCard(task, duty, today) {
  if (task) return next(task, `${task.taskId} · ${number(task.hours)} hours`, today, company(task));
  if (duty) return next({ client: duty.client, start: duty.from, end: duty.to }, `Oversight · ${number(duty.hoursPerDay)} h a day`, today);
  return h('section', { class: 'my-card' }, empty('calendar', 'Nothing is planned', 'New work appears here as soon as it is yours.'));
}

/** @type {(item: { client: string, start: string, end: string }, what: string, today: string, more?: Child) => HTMLElement} */
function next(item, what, today, more) {
  const wait = dayOf(item.start) - dayOf(today);
  return h('section', { class: 'my-card next' },
    badge(wait <= 0 ? 'Now' : wait === 1 ? 'Tomorrow' : `Next, in ${count(wait, 'day')}`, 'good'),
    h('h2', {}, item.client),
    h('p', {}, `${weekday(item.start)} ${shortDate(item.start)}`, item.end !== item.start && ` to ${weekday(item.end)} ${shortDate(item.end)}`),
    h('small', {}, what),
    more);
}

/** @type {(item: OwnAssignment) => Child} */
const company = ({ teammates, place }) => [
  teammates.length > 0 && h('small', {}, `With ${listed(teammates)}`),
  place && h('small', {}, distanceInWords(place), mapLink(place)),
];

/** @type {(place: ClientPlace) => string} */
function distanceInWords({ km, office }) {
  if (km === undefined) return '';
  return `${km === 0 ? 'Next to' : `${number(km)} km from`} the ${capitalised(office)} office · `;
}

/** @type {(place: ClientPlace) => HTMLElement} */
const mapLink = ({ lat, lon }) =>
  h('a', { href: `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lon}&zoom=14`, rel: 'noreferrer' }, 'Map');

/** @type {(kind: string, start: string, ...body: HTMLElement[]) => HTMLElement} */
const agendaItem = (kind, start, ...body) => h('li', { class: kind }, h('time', { datetime: start }, h('small', {}, weekday(start)), dayOfMonth(start)), h('div', {}, body));

/** @type {(item: OwnAssignment) => HTMLElement} */
const workItem = item => agendaItem('work', item.start, h('b', {}, item.client),
  h('small', {}, `${dateRange(item.start, item.end)} · ${number(item.hours)} h · ${item.taskId}`), company(item));

/** @type {(duty: OwnOversight) => HTMLElement} */
const oversightItem = ({ client, from, to, hoursPerDay }) =>
  agendaItem('oversight', from, h('b', {}, client), h('small', {}, `${dateRange(from, to)} · ${number(hoursPerDay)} h a day · oversight`));

/** @type {(posting: PostingTerms) => HTMLElement} */
const postingItem = posting =>
  agendaItem('posting', posting.from, h('b', {}, `You ${postingInWords(posting, true)}`), h('small', {}, dateRange(posting.from, posting.to)));

/** @type {(change: OwnChange) => HTMLElement} */
function changeItem({ time, client, taskId, why, before, after }) {
  const [was, now] = [before, after].map(days => days && dateRange(days.from, days.to));
  return h('li', { class: 'change' }, h('div', {},
    h('div', { class: 'spread' }, h('b', {}, `${client}, ${taskId}`), badge(was && now ? 'Moved' : now ? 'New' : 'Taken off', now && !was ? 'good' : 'warn')),
    h('p', {}, was && h('s', {}, was), was && now && ' ', now),
    h('small', {}, why),
    h('small', {}, `Changed ${moment(time)}`)));
}

document.addEventListener('visibilitychange', load);
setInterval(load, 60_000);
load();
