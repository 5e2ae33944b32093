import { messageOf, refusalOf } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { button, toast } from '../lib/parts.js';
import { data, queryOf } from '../state/data.js';

/** The browser reads the file a moment after the click. */
const keptMilliseconds = 60_000;

/** @type {(label: string, save: () => Promise<void>, options?: { kind?: string, name?: string }) => HTMLButtonElement} */
export function downloadButton(label, save, options = {}) {
  const element = button(label, async () => {
    // A disabled button would lose the focus.
    if (element.ariaBusy === 'true') return;
    element.ariaBusy = 'true';
    await save().catch(error => toast(`The workbook could not be downloaded. ${messageOf(error)}`, 'danger'));
    element.ariaBusy = 'false';
  }, { icon: 'download', ...options });
  return element;
}

/** @type {() => Promise<void>} */
export const saveTemplate = () => saveAs('template.xlsx', 'firm.xlsx');

/** @type {() => Promise<void>} */
export const saveFirm = () => saveAs('firm.xlsx', `firm-${data.status?.today}.xlsx`);

/** @type {(team?: Partition) => Promise<void>} Without a team, the whole firm's. */
export function savePlan(team) {
  const words = ['plan', team?.auditType, team?.region, data.status?.today].flatMap(word => word?.match(/[\p{L}\p{N}]+/gu) ?? []);
  return saveAs(`plan.xlsx${team ? `?${new URLSearchParams(queryOf(team))}` : ''}`, `${words.join('-')}.xlsx`);
}

/**
 * It is fetched first, so that a failure is told and not saved as a workbook.
 * @type {(route: string, name: string) => Promise<void>}
 */
async function saveAs(route, name) {
  const response = await fetch(`api/board/${route}`).catch(() => {
    throw new Error('The worker does not answer.');
  });
  if (!response.ok) throw refusalOf(response, await response.json().catch(() => null));
  const href = URL.createObjectURL(await response.blob());
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), keptMilliseconds);
}
