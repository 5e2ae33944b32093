// What only the board has stated. It outlives imports, and is marked until HR or CRM has it too.
import { get, messageOf } from '../lib/api.js';
import { changeDetector } from '../lib/dom.js';
import { badge } from '../lib/parts.js';
import { data } from '../state/data.js';
import { redraw } from '../state/updates.js';

/** @typedef {{ items: BoardOnlyItem[] | null, error?: string }} BoardOnly The items are null until they have loaded. */

/** @type {BoardOnly} */
let known = { items: null };
let isLoading = false;
let newsCame = changeDetector();

/** @returns {BoardOnly} The same object for as long as the answer is the same. */
export function boardOnlyState() {
  if (!isLoading && data.status && newsCame(data.status)) load();
  return known;
}

/**
 * HR may confirm a fact without changing any plan, and the live stream is silent about that.
 * @returns {void}
 */
export function refreshBoardOnly() {
  newsCame = changeDetector();
  redraw();
}

/** @type {(kind: ItemKind) => HTMLElement} */
export function missingBadge(kind) {
  const system = kind === 'engagement' ? 'CRM' : 'HR';
  const element = badge(`Missing from ${system}`, 'outline', 'alert');
  element.title = `Entered on the board only. It stays through imports until ${system} has it too.`;
  return element;
}

/** @type {(kind: ItemKind, subjectId: string, itemId?: string) => HTMLElement | null} */
export function boardOnlyBadge(kind, subjectId, itemId = '') {
  const isMarked = boardOnlyState().items
    ?.some(({ item }) => item.kind === kind && item.subjectId === subjectId && item.itemId === itemId);
  return isMarked ? missingBadge(kind) : null;
}

/** @returns {Promise<void>} */
async function load() {
  isLoading = true;
  const answer = await get('api/board/board-only').then(items => ({ items }), error => ({ items: known.items, error: messageOf(error) }));
  if (JSON.stringify(answer) !== JSON.stringify(known)) known = answer;
  isLoading = false;
  redraw();
}

addEventListener('focus', refreshBoardOnly);
