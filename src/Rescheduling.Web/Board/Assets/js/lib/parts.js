// Small pieces that every view uses.
import { messageOf } from './api.js';
import { h } from './dom.js';
import { icon } from './icons.js';
import { number } from './words.js';

/** @import { Child } from './dom.js' */
/** @import { IconName } from './icons.js' */

/** @type {(label: string, onclick: () => unknown, options?: { kind?: string, icon?: IconName, key?: string, disabled?: boolean, name?: string }) => HTMLButtonElement} */
export const button = (label, onclick, options = {}) => h('button',
  { type: 'button', class: ['button', options.kind], 'data-key': options.key ?? options.name ?? label, 'aria-label': options.name, disabled: options.disabled, onclick },
  options.icon && icon(options.icon), label);

/** @type {(name: IconName, label: string, onclick: () => unknown) => HTMLButtonElement} */
export const iconButton = (name, label, onclick) => button('', onclick, { kind: 'quiet square', icon: name, name: label });

/** @type {(label: string, onclick: () => unknown, key?: string) => HTMLButtonElement} */
export const link = (label, onclick, key = label) => h('button', { type: 'button', class: 'link', 'data-key': key, onclick }, label);

/** @type {(label: string, tone?: string, name?: IconName) => HTMLElement} */
export const badge = (label, tone, name) => h('span', { class: ['badge', tone] }, name && icon(name), label);

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const field = (label, control) => {
  control.setAttribute('aria-label', label);
  return h('label', { class: 'field' }, h('span', {}, label), control);
};

/** @type {(choices: string[][], chosen?: string) => HTMLOptionElement[]} */
export const options = (choices, chosen) => choices.map(([value, label]) => h('option', { value, selected: value === chosen }, label));

/** @type {(label: string, choices: string[][], chosen: string, choose: (value: string) => void) => HTMLElement} */
export const segmented = (label, choices, chosen, choose) => h('div', { class: 'segmented', role: 'group', 'aria-label': label },
  choices.map(([value, text]) => h('button', { type: 'button', 'aria-pressed': value === chosen, 'data-key': `${label}:${value}`, onclick: () => choose(value) }, text)));

/** @type {(text: string) => HTMLElement} */
export const loading = text => h('div', { class: 'state', role: 'status' }, h('span', { class: 'spinner' }), h('p', {}, text));

/** @type {(name: IconName, title: string, ...body: Child[]) => HTMLElement} */
export const empty = (name, title, ...body) => h('div', { class: 'state' }, h('span', { class: 'state-icon' }, icon(name)), h('h2', {}, title),
  body.map(part => (typeof part === 'string' ? h('p', {}, part) : part)));

/** @type {(title: string, error: unknown, retry?: () => unknown) => HTMLElement} */
export const failure = (title, error, retry) => h('div', { class: 'failure', role: 'alert' }, empty('alert', title, messageOf(error), retry && button('Try again', retry)));

/** @type {(tone: string, ...body: Child[]) => HTMLElement} */
export const note = (tone, ...body) => h('div', { class: ['note', tone], role: tone === 'danger' ? 'alert' : null }, body);

/**
 * A long list, a page at a time.
 * @template Item
 * @param {HTMLElement} list
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement} render
 * @param {number} firstPage
 * @returns {[HTMLElement, HTMLElement]} The list, and the button that lengthens it.
 */
export function paged(list, items, render, firstPage) {
  const more = button('', () => show(100), { kind: 'quiet more' });
  /** @type {(size: number) => void} */
  const show = size => {
    const added = items.slice(list.children.length, list.children.length + size).map(render);
    list.append(...added);
    if (document.activeElement === more) added[0]?.querySelector('button')?.focus();
    more.textContent = `Show more (${number(items.length - list.children.length)})`;
    more.hidden = list.children.length >= items.length;
  };
  show(items.length === firstPage + 1 ? items.length : firstPage);
  return [list, more];
}

/**
 * Makes a handler of an action that needs the worker, and tells the reader if that fails.
 * @type {(action: () => Promise<unknown>) => () => Promise<unknown>}
 */
export const orToast = action => () => action().catch(error => toast(messageOf(error), 'danger'));

/**
 * Says something briefly, to screen readers too.
 * @param {string} text
 * @param {string} [tone] A `danger` stays until it is closed.
 * @returns {void}
 */
export function toast(text, tone) {
  const toasts = document.getElementById('toasts');
  /** @type {HTMLElement} */
  const element = h('div', { class: ['toast', tone] }, icon(tone ? 'alert' : 'check'), h('span', {}, text), iconButton('close', 'Dismiss', () => element.remove()));
  toasts?.append(element);
  if (toasts && toasts.children.length > 2) toasts.firstElementChild?.remove();
  if (tone !== 'danger') setTimeout(() => element.remove(), 6000);
}
