// A task's links in words, each with a way to the other task.
import { dateRange } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { badge, link, paged } from '../lib/parts.js';
import { data } from '../state/data.js';
import { openTask } from '../timeline/timeline.js';

const mostNamed = 4;
const mostWithBookings = 2;

/** @type {(explanation: Explanation) => HTMLElement | null} */
export function linkSection({ engagementId, links, remedy }) {
  if (links.length === 0) return null;
  const inTheWay = new Set(remedy?.links.map(({ taskId }) => taskId));

  /** @type {(taskId: string) => HTMLElement} */
  const item = taskId => {
    const alike = links.filter(other => other.taskId === taskId);
    const { bookings } = alike[0];
    return h('li', {},
      h('div', { class: 'spread' },
        h('div', { class: 'grow' }, link(taskId, () => openTask({ engagementId, taskId })),
          inTheWay.has(taskId) && badge('In the way', 'danger')),
        h('div', { class: 'end' }, bookings.map(booking => h('div', {}, whoAndWhen(booking))), bookings.length === 0 && 'Unstaffed')),
      h('p', { class: 'hint' }, inWords(alike)));
  };
  const others = [...new Set([...inTheWay, ...links.map(({ taskId }) => taskId)])];
  return h('section', { 'aria-label': 'Links' }, h('h3', {}, 'Links'), paged(h('ul', { class: 'task-links' }), others, item, 4));
}

/** @type {(alike: TaskLink[]) => string} All the links to one task. */
function inWords(alike) {
  const timed = alike.filter(({ kind }) => kind !== 'different-from');
  if (timed.length === 0) return alike[0].detail;
  const sentences = timed.map(({ detail, lapsed }) => (lapsed ? `${detail} ${lapsed}` : detail));
  return [...sentences, ...(timed.length < alike.length ? ['Never the same auditor.'] : [])].join(' ');
}

/** @type {(remedy: { links: TaskLink[] }) => string} */
export function linksInTheWay({ links }) {
  const named = links.slice(0, mostNamed).map(({ detail, bookings }) => {
    const others = links.length <= mostWithBookings && bookings.map(whoAndWhen).join('; ');
    return others ? `${detail.slice(0, -1)} (${others}).` : detail;
  });
  return [...named, ...(links.length > mostNamed ? [`And ${links.length - mostNamed} more.`] : [])].join(' ');
}

/** @type {(booking: Booking) => string} */
const whoAndWhen = ({ auditorId, start, end }) => `${data.model.auditorName(auditorId)}, ${dateRange(start, end)}`;
