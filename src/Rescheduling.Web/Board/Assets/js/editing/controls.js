// Form controls that write into a plain object as the reader types, so that a form can be drawn again without losing anything.
import { changeDetector, fill, h } from '../lib/dom.js';
import { button, iconButton, options } from '../lib/parts.js';
import { capitalised } from '../lib/words.js';

/** @import { Child } from '../lib/dom.js' */
/** @typedef {Record<string, any>} Values */
/** @typedef {(owner: Values, key: string, attributes?: Values) => HTMLInputElement} Control */

/** @type {WeakMap<Element, () => void>} */
const refreshers = new WeakMap();

/** @type {(owner: Values, key: string, attributes: Values, read: (input: HTMLInputElement) => unknown) => HTMLInputElement} */
function bound(owner, key, attributes, read) {
  const input = h('input', { value: owner[key], autocomplete: 'off', ...attributes });
  input.addEventListener('input', () => { owner[key] = read(input); });
  return input;
}

/** @type {Control} */
export const text = (owner, key, attributes) =>
  bound(owner, key, { maxlength: 200, ...attributes }, input => input.value.trim() || undefined);

/** @type {Control} */
export const amount = (owner, key, attributes) =>
  bound(owner, key, { type: 'number', step: 'any', min: 0, ...attributes }, input => (input.value ? input.valueAsNumber : undefined));

/** @type {Control} */
export const date = (owner, key, attributes) =>
  bound(owner, key, { type: 'date', max: '2199-12-31', ...attributes }, input => input.value || undefined);

/** @type {Control} Words between commas. */
export const words = (owner, key, attributes) => bound(owner, key, { value: owner[key]?.join(', '), ...attributes },
  input => [...new Set(input.value.split(',').map(word => word.trim()).filter(Boolean))]);

/**
 * A first and a last day, which never run backwards.
 * @type {(owner: Values, mayBeOpen?: boolean) => HTMLInputElement[]}
 */
export function period(owner, mayBeOpen = false) {
  const [first, last] = [date(owner, 'from', { required: true }), date(owner, 'to', { required: !mayBeOpen, min: owner.from })];
  first.addEventListener('input', () => { last.min = first.value; });
  return [first, last];
}

/**
 * @param {Values} owner
 * @param {string} key
 * @param {() => string[][]} choices Values and labels. They are asked for again whenever the form changes.
 * @param {{ blank?: string, required?: boolean }} [terms]
 * @returns {HTMLSelectElement}
 */
export function choice(owner, key, choices, { blank, required = blank === undefined } = {}) {
  const select = h('select', { required });
  select.addEventListener('input', () => { owner[key] = select.value || undefined; });
  const listChanged = changeDetector();
  return refreshing(select, () => {
    const all = choices();
    const lacksValue = !all.some(([value]) => value === owner[key]);
    const withBlank = blank !== undefined || lacksValue ? [['', blank ?? 'Choose'], ...all] : all;
    if (listChanged(JSON.stringify(withBlank))) fill(select, options(withBlank, owner[key]));
  });
}

/**
 * Keeps a part up to date in place. Drawing it anew would take the focus from someone who is tabbing to it.
 * @template {Element} Part
 * @param {Part} part
 * @param {() => void} refresh
 * @returns {Part}
 */
export function refreshing(part, refresh) {
  refreshers.set(part, refresh);
  part.setAttribute('data-refreshes', '');
  refresh();
  return part;
}

/** @type {(form: Element) => void} */
export const refreshAll = form => form.querySelectorAll('[data-refreshes]').forEach(part => refreshers.get(part)?.());

/** @type {(part: Element) => void} */
export const announceChange = part => void part.dispatchEvent(new Event('input', { bubbles: true }));

/**
 * Any number of the choices, each shown with a button that removes it.
 * @type {(owner: Values, key: string, label: string, choices: string[][]) => HTMLElement}
 */
export function several(owner, key, label, choices) {
  const element = h('div', { class: 'field several', role: 'group', 'aria-label': label });
  const names = new Map(choices.map(([value, name]) => [value, name]));
  /** @type {(values: string[]) => void} */
  const set = values => {
    owner[key] = values;
    draw();
    element.querySelector('select')?.focus();
    announceChange(element);
  };
  const draw = () => {
    /** @type {string[]} */
    const chosen = owner[key] ?? [];
    const others = choices.filter(([id]) => !chosen.includes(id));
    const more = h('select', { 'aria-label': `Choose for: ${label}` }, options([['', 'Choose'], ...others]));

    // The arrow keys change a closed list's value at each press, so choosing alone must not add.
    const add = button('Add', () => more.value && set([...chosen, more.value]), { name: `Add to: ${label}` });
    more.addEventListener('input', () => more.setCustomValidity(more.value ? 'Press Add, or clear this choice.' : ''));
    const chips = chosen.map(id => h('span', { class: 'chip' }, names.get(id) ?? id,
      iconButton('close', `Remove ${names.get(id) ?? id}`, () => set(chosen.filter(other => other !== id)))));
    fill(element, h('span', {}, label), h('div', {}, chips, more, add));
  };
  draw();
  return element;
}

/**
 * @template Item
 * @typedef {object} ListForm
 * @property {string} noun
 * @property {string[]} headings They also name the controls.
 * @property {(item: Item) => HTMLElement[]} controls One for each heading.
 * @property {() => Item} make
 * @property {(item: Item) => Child} [below]
 * @property {number} [least]
 */

/**
 * A row of controls for each item, with buttons to add and remove.
 * @template Item
 * @param {Item[]} items Changed in place.
 * @param {ListForm<Item>} form
 * @returns {HTMLElement}
 */
export function list(items, { noun, headings, controls, make, below, least = 0 }) {
  const element = h('div', { class: ['edit-list', `${noun}-list`] });
  /** @type {(change: () => unknown, focus: string) => void} */
  const update = (change, focus) => {
    change();
    draw();
    announceChange(element);
    /** @type {HTMLElement | undefined} */ ([...element.querySelectorAll(focus)].at(-1))?.focus();
  };
  /** @type {(item: Item, index: number) => HTMLElement} */
  const row = (item, index) => {
    const name = `${capitalised(noun)} ${index + 1}`;
    const cells = controls(item);
    cells.forEach((cell, column) => cell.setAttribute('aria-label', headings[column]));
    const remove = iconButton('close', `Remove ${noun} ${index + 1}`, () => update(() => items.splice(index, 1), ':scope > .button'));
    remove.disabled = items.length <= least;
    return h('div', { class: 'edit-row', role: 'group', 'aria-label': name }, cells, remove, below?.(item));
  };
  const add = () => update(() => items.push(make()), ':scope > .edit-row > :first-child');
  const draw = () => fill(element,
    items.length > 0 && h('div', { class: 'edit-headings', 'aria-hidden': true }, headings.map(heading => h('span', {}, heading))),
    items.map(row),
    button(`Add ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`, add, { kind: 'quiet small', icon: 'plus' }));
  draw();
  return element;
}
