// One auditor: their links to hand out, their leave and their coming work.
import { editPerson } from '../editing/people.js';
import { boardOnlyBadge, boardOnlyState } from '../files/board-only.js';
import { hoursOfWeek } from '../history/differences.js';
import { get, messageOf, request } from '../lib/api.js';
import { dateRange, longDate } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { button, empty, failure, field, iconButton, link, loading, note, orToast, paged, toast } from '../lib/parts.js';
import { capitalised, number } from '../lib/words.js';
import { data } from '../state/data.js';
import { availabilityInWords, newEvent } from '../state/events.js';
import { postOn } from '../state/people.js';
import { view } from '../state/view.js';
import { openTask } from '../timeline/timeline.js';
import { tryOut } from '../what-if/draft.js';
import { startWhatIf } from '../what-if/panel.js';
import { oversight, skillsAndPostings, workload } from './person.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Content } from './panel.js' */

/** @returns {Content} */
export function auditorPanel() {
  const id = view.auditor;
  const auditor = data.model.auditors.get(id);
  const post = postOn(data.model.people.get(id), data.status?.today ?? '');
  const [terms, links, details] = [h('div'), h('section'), h('div')];
  const changed = changeDetector();
  /** @type {() => Promise<void>} */
  const loadLinks = () => get('api/auditor-links', { auditorId: id }).then(
    ({ page, calendar }) => fill(links, h('h3', {}, 'Personal links'), h('p', { class: 'hint' }, 'Each opens this auditor’s work only, without a key. Send them to nobody else.'),
      address('Page for a phone', page), address('Calendar feed', calendar),
      h('p', { class: 'hint' }, 'Google Calendar and Outlook need a public address for the feed, and refresh it only after hours.'),
      data.session.canWrite && withdrawal(id, loadLinks)),
    error => fill(links, failure('The links cannot be loaded', error, loadLinks)));
  const isPerson = auditor && !auditor.mock;
  if (isPerson) {
    fill(links, loading('Loading the links…'));
    loadLinks();
  }
  return {
    title: data.model.auditorName(id),
    subtitle: post ? `${post.level} · ${capitalised(post.office)} · ${capitalised(post.auditType)}` : '',
    body: h('div', { class: 'panel-body' }, terms, details, isPerson && links),
    draw: () => {
      const current = data.model.auditors.get(id);
      const today = data.status?.today ?? '';
      if (!changed(data.model, boardOnlyState())) return;
      const edit = button('Edit profile and postings', orToast(() => editPerson(id)), { kind: 'primary', icon: 'edit' });
      const actions = h('section', {}, h('div', { class: 'spread' }, edit, boardOnlyBadge('auditor', id)));
      fill(terms, current && [actions, workload(id), skillsAndPostings(current, today)]);
      fill(details, current ? [calendar(current), work(id), oversight(id, today)] : empty('search', 'No such auditor', 'They may have been removed since.'));
    },
  };
}

/** @type {(auditorId: string, showNewLinks: () => Promise<void>) => HTMLElement} */
function withdrawal(auditorId, showNewLinks) {
  const place = h('div', { class: 'stack' });
  const withdraw = () => request('DELETE', `api/auditor-links?${new URLSearchParams({ auditorId })}`).then(showNewLinks)
    .then(() => toast('The old links no longer work. Hand out the new ones.'), error => toast(messageOf(error), 'danger'));
  /** @type {() => void} */
  const offer = () => fill(place, h('div', { class: 'actions' }, button('Withdraw these links…', ask, { kind: 'small', key: 'withdraw' })));
  const ask = () => fill(place,
    note('warn', 'The page and the calendar feed stop working for whoever has these links, this auditor included.'),
    h('div', { class: 'actions' }, button('Withdraw and make new ones', withdraw, { kind: 'primary small' }), button('Keep them', offer, { kind: 'small', key: 'withdraw' })));
  offer();
  return place;
}

/** @type {(label: string, path: string) => HTMLElement} */
function address(label, path) {
  const url = new URL(`.${path}`, location.href).href;
  const input = h('input', { readonly: true, value: url, onfocus: () => input.select() });
  const copy = async () => {
    input.focus();
    await navigator.clipboard?.writeText(url).then(() => toast('The link is copied.'), () => toast('Press Ctrl+C to copy the selected link.'));
  };
  return h('div', { class: 'fields' }, field(label, input), iconButton('copy', `Copy the link: ${label}`, copy));
}

/** @type {(auditor: Auditor) => Child} */
function calendar({ id, mock, email, availability = [], firstDay, lastDay, weeklyHours, maxTravelKm }) {
  const today = data.status?.today ?? '';
  const terms = [
    mock && 'A possible hire: someone whom the firm could hire.',
    `${number(hoursOfWeek(weeklyHours))} hours a week.`,
    maxTravelKm !== undefined && `Travels up to ${number(maxTravelKm)} km.`,
    firstDay && `First day ${longDate(firstDay)}.`,
    lastDay && `Last day ${longDate(lastDay)}.`,
    email && `Mail goes to ${email}.`,
  ];
  const coming = availability.filter(entry => !entry.to || entry.to >= today).sort((a, b) => a.from.localeCompare(b.from));
  return h('section', {},
    h('h3', {}, 'Availability'),
    h('p', { class: 'hint' }, terms.filter(Boolean).join(' '), ' ', boardOnlyBadge('departure', id)),
    h('ul', { class: 'lines' }, coming.map(entry => h('li', {},
      h('span', { class: 'grow' }, capitalised(availabilityInWords(entry).replace(/^is /, '')), ' ',
        boardOnlyBadge('availability', id, entry.id)),
      h('small', {}, dateRange(entry.from, entry.to)),
      button('Cancel…', () => tryOut(newEvent('AvailabilityCancelled', { auditorId: id, id: entry.id })), { kind: 'quiet small', name: `Cancel ${dateRange(entry.from, entry.to)}` })))),
    !mock && h('div', { class: 'actions' },
      button('What if away', () => startWhatIf('leave', id), { icon: 'flask' }),
      lastDay
        ? button('What if they stay', () => tryOut(newEvent('DepartureWithdrawn', { auditorId: id })), { icon: 'flask' })
        : button('What if they leave', () => startWhatIf('departure', id), { icon: 'flask' })));
}

/** @type {(id: string) => Child} */
function work(id) {
  const coming = data.model.plans.flatMap(plan => plan.schedule.assignments.filter(item => item.auditorId === id && item.end >= plan.today)).sort((a, b) => a.start.localeCompare(b.start));
  return h('section', {},
    h('h3', {}, 'Coming work'),
    coming.length === 0 && h('p', { class: 'hint' }, 'Nothing is planned.'),
    paged(h('ul', { class: 'lines' }), coming, item => h('li', {},
      h('span', { class: 'grow' }, link(`${data.model.clientName(item.engagementId)}, ${item.taskId}`, () => openTask(item))), h('small', {}, dateRange(item.start, item.end))), 12));
}
