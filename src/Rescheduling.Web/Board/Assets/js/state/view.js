// What is on screen lives in the URL, so that a view can be bookmarked, shared and gone back to.
import { redraw } from './updates.js';

const date = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;

const defaults = {
  page: 'timeline', rows: 'auditors', zoom: 'quarter', from: '', partition: '', level: '', q: '', only: '',
  panel: 'changes', engagement: '', task: '', auditor: '', of: '', version: '', week: '', skill: '', hours: '',
};

/** @typedef {typeof defaults} View */

/** @type {Partial<Record<keyof View, RegExp>>} */
const allowed = {
  page: /^(timeline|free|attention|history|files)$/,
  rows: /^(auditors|engagements)$/,
  zoom: /^(weeks|month|quarter|year)$/,
  from: date,
  week: date,
  hours: /^\d{1,3}$/,
  panel: /^(changes|held|task|engagement|auditor|what-if|none)$/,
  version: /^[1-9]\d{0,8}$/,
};

const names = /** @type {(keyof View)[]} */ (Object.keys(defaults));

/** @returns {View} */
function fromUrl() {
  const query = new URLSearchParams(location.search);
  const read = { ...defaults };
  for (const name of names) {
    const value = query.get(name);
    if (value !== null && (allowed[name]?.test(value) ?? true)) read[name] = value;
  }
  return read;
}

export const view = fromUrl();

/** @type {(changes: Partial<View>) => string} */
export function urlWith(changes) {
  const next = { ...view, ...changes };
  const query = new URLSearchParams(names.filter(name => next[name] !== defaults[name]).map(name => [name, next[name]])).toString();
  return query ? `?${query}` : location.pathname;
}

/**
 * @param {Partial<View>} changes
 * @param {{ replace?: boolean }} [how] Typing and scrolling replace the history entry.
 * @returns {void}
 */
export function go(changes, { replace = false } = {}) {
  const before = urlWith({});
  if (view.panel === 'what-if' && (changes.panel ?? view.panel) !== view.panel) view.only = '';
  Object.assign(view, changes);
  if (view.panel !== 'task') view.task = '';
  if (view.panel !== 'task' && view.panel !== 'engagement') view.engagement = '';
  if (view.panel !== 'auditor') view.auditor = '';
  if (urlWith({}) !== before) history[replace ? 'replaceState' : 'pushState'](null, '', urlWith({}));
  redraw();
}

addEventListener('popstate', () => {
  Object.assign(view, fromUrl());
  redraw();
});
