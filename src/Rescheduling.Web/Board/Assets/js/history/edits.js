// The edits that the reader has applied in this tab, oldest first. They outlast a reload.
import { data } from '../state/data.js';
import { redraw } from '../state/updates.js';

const mostKept = 50;

/** @type {Map<string, AppliedEdit[]>} By reader, since another may sign in on the same tab. */
const known = new Map();

const storageKey = () => `edits of ${data.session.name ?? ''}`;

/** @returns {AppliedEdit[]} */
export function appliedEdits() {
  if (!known.has(storageKey())) known.set(storageKey(), stored());
  return known.get(storageKey()) ?? [];
}

/** @type {(edit: AppliedEdit) => void} */
export const rememberEdit = edit => keep([...appliedEdits().filter(other => other.ids[0] !== edit.ids[0]), edit].slice(-mostKept));

/** @type {(ids: string[]) => void} An edit goes once none of its events is left. */
export function forgetEvents(ids) {
  const edits = appliedEdits().map(edit => ({ ...edit, ids: edit.ids.filter(id => !ids.includes(id)) }));
  keep(edits.filter(edit => edit.ids.length > 0));
}

/** @returns {AppliedEdit[]} */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey()) ?? '[]');
  } catch {
    return [];
  }
}

/** @type {(edits: AppliedEdit[]) => void} */
function keep(edits) {
  known.set(storageKey(), edits);
  redraw();
  try {
    sessionStorage.setItem(storageKey(), JSON.stringify(edits));
  } catch {
    // A browser that stores nothing can still undo until the page is reloaded.
  }
}
