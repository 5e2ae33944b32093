import { dateRange } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { badge, link, paged } from '../lib/parts.js';
import { capitalised } from '../lib/words.js';
import { revealTask } from '../timeline/timeline.js';

/** @import { Model } from '../state/model.js' */

/** @type {Record<string, string>} */
const tones = { unstaffed: 'danger', cancelled: '', assigned: 'good' };

/**
 * Who moved from what to what, and why.
 * @param {Change[]} changes
 * @param {Model} model
 * @returns {HTMLElement[]}
 */
export function changeList(changes, model) {
  /** @type {(booking: Booking | null, none: string) => HTMLElement} */
  const side = (booking, none) => (booking
    ? h('div', {}, h('b', {}, model.auditorName(booking.auditorId)), h('small', {}, dateRange(booking.start, booking.end)))
    : h('div', { class: 'muted' }, none));
  return paged(h('ul', { class: 'changes' }), changes, change => h('li', {},
    h('div', { class: 'spread' },
      link(`${model.clientName(change.engagementId)}, ${change.taskId}`, () => revealTask(change)),
      badge(capitalised(change.kind.replace('-', ' ')), tones[change.kind] ?? 'warn')),
    h('div', { class: 'move' }, side(change.before, 'Nobody'), h('span', { role: 'img', 'aria-label': 'to' }, icon('arrow')), side(change.after, 'Nobody')),
    h('p', {}, change.why)), 20);
}
