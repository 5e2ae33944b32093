// Adds, edits, copies and cancels an engagement. Each ends in a preview.
import { h } from '../lib/dom.js';
import { data } from '../state/data.js';
import { newEvent, randomId } from '../state/events.js';
import { partitionKey, taskKey } from '../state/model.js';
import { view } from '../state/view.js';
import { draft, tryInstead, tryOut } from '../what-if/draft.js';
import { openEditor } from './editor.js';
import { engagementForm, weeksAfter } from './engagement-form.js';
import { engagementOf, valuesOf } from './engagement-values.js';
import { isSame } from './merging.js';
import { nextYearOf } from './next-year.js';
import { newNamesIn, newNamesOf, pinsOfRenamed } from './renames.js';
import { fetchStated, notYetStated, statedEngagement, statement, subjectOf } from './stated.js';

/** @import { Child } from '../lib/dom.js' */

/** @type {(id: string) => boolean} */
const isTaken = id => data.model.engagements.has(id) || draft.events.some(event => subjectOf(event)?.id === id);

/** @returns {void} */
export function addEngagement() {
  const { plans, levels, offices } = data.model;
  const { auditType, region, today } = plans.find(plan => partitionKey(plan) === view.partition) ?? plans[0];
  const office = [...offices.values()].find(candidate => candidate.region === region);
  const phases = [{ id: 'fieldwork', ...weeksAfter(today) }];
  const tasks = [{ id: 'task-1', phase: 'fieldwork', level: levels[0], hours: 40 }];
  openNew('New engagement', { id: '', auditType, region, lat: office?.lat, lon: office?.lon, phases, tasks });
}

/** @type {(id: string) => Promise<void>} */
export async function editEngagement(id) {
  const { revision, data: stated } = await statedEngagement(id);
  const values = valuesOf(structuredClone(stated));
  const hasBegun = (/** @type {string} */ taskId) => {
    const info = data.model.tasks.get(taskKey({ engagementId: id, taskId }));
    return Boolean(info?.task.progress || info?.assignments.some(work => work.start < info.plan.today));
  };
  const tried = draft.events.findLast(event => subjectOf(event)?.id === id && event.type.startsWith('Engagement'));
  const read = () => {
    const edited = engagementOf(values, data.model.plans);
    if (isSame(edited, stated) && !tried) throw new Error('Nothing has been changed.');
    const event = statement('engagement', edited, revision);
    newNamesIn.set(event, newNamesOf(values, tried && newNamesIn.get(tried)));
    return [event];
  };
  openEditor(`Edit ${stated.client ?? id}`, engagementForm(values, false, hasBegun), read, events => {
    const { dropped, added } = pinsOfRenamed(values);
    tryInstead(dropped, [...events, ...added]);
  });
}

/** @type {(id: string) => Promise<void>} */
export async function copyEngagement(id) {
  const { data: stated } = await statedEngagement(id);
  const copy = nextYearOf(stated, isTaken);
  const keepsTeam = h('input', { type: 'checkbox' });
  const choice = h('label', { class: 'check' }, keepsTeam, 'Require this year’s auditor on each task, if they are staying');
  /** @type {(edited: Engagement) => Engagement} */
  const finish = edited => (keepsTeam.checked ? withTeamOf(id, edited) : edited);
  openNew(`${stated.client ?? id}, next year`, copy, choice, finish);
}

/** @type {(id: string) => Promise<void>} */
export async function cancelEngagement(id) {
  const { revision } = await fetchStated('engagement', id);
  tryOut({ ...newEvent('EngagementCancelled', { engagementId: id }), ifUnchanged: revision });
}

/** @type {(title: string, engagement: Engagement, extra?: Child, finish?: (edited: Engagement) => Engagement) => void} */
function openNew(title, engagement, extra, finish) {
  const values = valuesOf(engagement);
  const read = () => {
    if (isTaken(values.id)) throw new Error(`Id in your CRM: ${data.model.clientName(values.id)} has this id already.`);
    const edited = { ...engagementOf(values, data.model.plans), id: values.id || `board-${randomId(4)}` };
    return [statement('engagement', finish?.(edited) ?? edited, notYetStated.revision)];
  };
  openEditor(title, [extra, engagementForm(values, true, () => false)], read, events => tryOut(...events));
}

/** @type {(earlierId: string, copy: Engagement) => Engagement} */
function withTeamOf(earlierId, copy) {
  const tasks = copy.tasks.map(task => {
    const work = data.model.tasks.get(taskKey({ engagementId: earlierId, taskId: task.id }))?.assignments.at(-1);
    const auditor = data.model.auditors.get(work?.auditorId ?? '');
    const lastDayNeeded = copy.phases.find(phase => phase.id === task.phase)?.to ?? '';
    const stays = auditor && !auditor.mock && !(auditor.lastDay && auditor.lastDay < lastDayNeeded);
    return stays ? { ...task, requiredAuditor: task.requiredAuditor ?? auditor.id } : task;
  });
  return { ...copy, tasks };
}
