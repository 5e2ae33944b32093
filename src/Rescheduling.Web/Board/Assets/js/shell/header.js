import { undoButton } from '../history/undo.js';
import { request } from '../lib/api.js';
import { longDate, weekday } from '../lib/dates.js';
import { fill, h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge, button, toast } from '../lib/parts.js';
import { count } from '../lib/words.js';
import { oversightGaps } from '../state/across-teams.js';
import { data } from '../state/data.js';
import { go, urlWith, view } from '../state/view.js';
import { draft } from '../what-if/draft.js';
import { pages } from './pages.js';

/** @import { IconName } from '../lib/icons.js' */
/** @import { View } from '../state/view.js' */

export const header = h('header', { class: 'top' });

/** @returns {void} */
export function drawHeader() {
  const { status, session, model } = data;
  const events = status ? status.rejected + status.waiting + status.warned : 0;
  const gaps = oversightGaps().items?.length ?? 0;
  const concerns = model.plans.reduce((sum, { schedule }) => sum + schedule.unstaffed.length + schedule.hires.length, events + gaps);
  const hasPlans = model.plans.length > 0;
  fill(header,
    h('h1', { class: 'brand' }, h('img', { src: 'board/icon.svg', alt: '', width: 26, height: 26 }), 'Rescheduler'),
    h('nav', { 'aria-label': 'Pages' }, Object.entries(pages).map(([page, { icon: name, title }]) =>
      tab(name, title, page === 'timeline' ? { page } : { page, panel: 'none' }, page === 'attention' ? concerns : 0))),
    h('div', { class: 'top-status' }, status && h('span', { class: 'top-date' }, `${weekday(status.today)} ${longDate(status.today)}`), liveState()),
    session.name && h('span', { class: 'who', title: session.name }, session.name.replace(/ \([^(]*\)$/, '')),
    !session.canWrite && badge('Read only', 'on-dark', 'lock'),
    hasPlans && (status?.holds || data.held.length > 0) && heldButton(),
    undoButton(),
    hasPlans && button('Changes', () => toggle('changes'), { kind: 'on-dark', icon: 'clock' }),
    hasPlans && button(draft.events.length > 0 ? `What if (${draft.events.length})` : 'What if', () => toggle('what-if'), { kind: 'bright', icon: 'flask', key: 'what-if' }),
    (session.keysSet || Boolean(session.name)) && button('Sign out', signOut, { kind: 'on-dark' }));
}

/** @returns {HTMLElement} The number is of the people to tell, and amber if one of them must hear soon. */
function heldButton() {
  const people = data.held.flatMap(held => held.people);
  const element = button('Held', () => toggle('held'), { kind: 'on-dark', icon: 'send' });
  if (people.length > 0) element.append(h('span', { class: ['tab-count', !people.some(person => person.urgent) && 'calm'] }, people.length));
  return element;
}

/** @type {(panel: string) => void} */
const toggle = panel => go({ page: 'timeline', panel: view.panel === panel && view.page === 'timeline' ? 'none' : panel });

/** @type {() => Promise<void>} */
const signOut = () => request('DELETE', 'session').then(() => location.reload(), error => toast(error.message, 'danger'));

/** @type {(name: IconName, label: string, target: Partial<View>, number?: number) => HTMLElement} */
const tab = (name, label, target, number = 0) => h('a', {
  href: urlWith(target),
  'aria-current': view.page === target.page ? 'page' : null,
  'data-key': label,
  onclick: (/** @type {MouseEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(target);
  },
}, icon(name), label, number > 0 && h('span', { class: 'tab-count' }, number));

/** @returns {HTMLElement} */
function liveState() {
  const pending = data.status?.partitions.reduce((sum, partition) => sum + partition.pendingEvents, 0) ?? 0;
  if (!data.connected || data.error) return h('span', { class: 'live offline' }, data.status ? 'Reconnecting…' : 'Connecting…');
  return pending > 0 ? h('span', { class: 'live busy' }, `Planning ${count(pending, 'event')}…`) : h('span', { class: 'live' }, 'Live');
}
