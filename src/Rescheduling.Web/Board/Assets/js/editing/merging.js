// Compares and merges versions of an engagement or profile, field by field. Tasks and phases are matched by their ids.
import { capitalised } from '../lib/words.js';
import { fieldInWords, itemInWords, valueInWords } from './paths.js';

/** @type {(value: unknown) => boolean} */
const isRecord = value => typeof value === 'object' && value !== null && !Array.isArray(value);

/** @type {(value: unknown) => boolean} */
const isKeyedList = value => Array.isArray(value) && value.every(item => typeof item?.id === 'string');

/** @type {(versions: any[]) => string[]} */
const keysOf = versions => [...new Set(versions.flatMap(Object.keys))];

/** @type {(versions: { id: string }[][]) => string[]} */
const idsOf = versions => [...new Set(versions.flat().map(item => item.id))];

/** @type {(items: { id: string }[], id: string) => unknown} */
const itemOf = (items, id) => items.find(item => item.id === id);

/**
 * A list that is left out is an empty one, and the order of fields means nothing.
 * @type {(one: any, other: any) => boolean}
 */
export function isSame(one, other) {
  if (isRecord(one) && isRecord(other)) return keysOf([one, other]).every(key => isSame(one[key], other[key]));
  if (!Array.isArray(one) && !Array.isArray(other)) return one === other;
  /** @type {unknown[][]} */
  const [first, second] = [one ?? [], other ?? []];
  return first.length === second.length && first.every((item, index) => isSame(item, second[index]));
}

/**
 * @param {any} before
 * @param {any} after
 * @param {string[]} [path]
 * @param {string} [field]
 * @returns {string[]} Such as "Task “audit”, hours: 40 → 60".
 */
export function differences(before, after, path = [], field = '') {
  if (isSame(before, after)) return [];
  if (isRecord(before) && isRecord(after)) {
    return keysOf([before, after]).flatMap(key => (isKeyedList(before[key]) && isKeyedList(after[key])
      ? idsOf([before[key], after[key]]).flatMap(id => differences(itemOf(before[key], id), itemOf(after[key], id), [itemInWords(key, id)]))
      : differences(before[key], after[key], [...path, fieldInWords(key)], key)));
  }
  const place = capitalised(path.join(', '));
  if (isRecord(before) || isRecord(after)) return [`${place} is ${after ? 'added' : 'removed'}`];
  return [`${place}: ${valueInWords(before, field)} → ${valueInWords(after, field)}`];
}

/**
 * Both sets of changes to one base.
 * @param {any} base
 * @param {any} preferred It wins where both changed the same thing.
 * @param {any} other
 * @returns {any}
 */
export function merged(base, preferred, other) {
  const versions = [other, preferred, base];
  if (isSame(preferred, base)) return other;
  if (isSame(other, base)) return preferred;
  if (versions.every(isRecord)) {
    return Object.fromEntries(keysOf(versions).map(key => [key, merged(base[key], preferred[key], other[key])]));
  }
  if (!versions.every(isKeyedList)) return preferred;
  return idsOf(versions).flatMap(id => merged(itemOf(base, id), itemOf(preferred, id), itemOf(other, id)) ?? []);
}
