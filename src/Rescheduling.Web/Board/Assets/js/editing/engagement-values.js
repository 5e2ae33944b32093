// An engagement as its form holds it. A task or phase keeps its id as a key while its name is edited, so that links follow a new name.
import { partitionKey } from '../state/model.js';

/** @typedef {{ kind: string, task?: string, minGap?: number, maxGap?: number }} LinkValues */
/** @typedef {AuditTask & { name: string, links: LinkValues[] }} TaskValues */
/** @typedef {Phase & { name: string }} PhaseValues */
/**
 * @typedef {Omit<Engagement, 'phases' | 'tasks'> & EditedLists} EngagementValues
 * @typedef {{ team: string, phases: PhaseValues[], tasks: TaskValues[], closed: Days[], oversight: Oversight[] }} EditedLists
 */

/** @type {(engagement: Engagement) => EngagementValues} */
export const valuesOf = engagement => ({
  ...engagement,
  team: partitionKey(engagement),
  closed: engagement.closed ?? [],
  oversight: engagement.oversight ?? [],
  phases: engagement.phases.map(phase => ({ ...phase, name: phase.id })),
  tasks: engagement.tasks.map(task => ({ ...task, name: task.id, links: linksOf(task) })),
});

/** @type {(task: AuditTask) => LinkValues[]} */
export const linksOf = ({ after = [], during, differentFrom = [] }) => [
  ...after.map(link => ({ kind: 'after', ...link })),
  ...(during ? [{ kind: 'during', task: during }] : []),
  ...differentFrom.map(task => ({ kind: 'differentFrom', task })),
];

/** @type {Record<string, string>} */
export const linkKinds = { after: 'Comes after', during: 'Runs during', differentFrom: 'Has another auditor than' };

/**
 * Links to a task that was removed go with it.
 * @type {(values: EngagementValues, teams: Partition[]) => Engagement}
 */
export function engagementOf({ team, phases, tasks, oversight, ...rest }, teams) {
  const { auditType, region } = teams.find(candidate => partitionKey(candidate) === team) ?? rest;
  const [phaseNames, taskNames] = [phases, tasks].map(items => new Map(items.map(item => [item.id, item.name])));
  /** @type {(key: string) => string} */
  const phaseName = key => phaseNames.get(key) ?? key;
  return {
    ...rest,
    auditType,
    region,
    phases: phases.map(({ name, from, to }) => ({ id: name, from, to })),
    oversight: oversight.map(duty => ({ ...duty, phase: phaseName(duty.phase) })),
    tasks: tasks.map(({ name, links, ...task }) =>
      ({ ...task, id: name, phase: phaseName(task.phase), ...linkFields(name, links, taskNames) })),
  };
}

/** @type {(name: string, links: LinkValues[], names: Map<string, string>) => Pick<AuditTask, 'after' | 'during' | 'differentFrom'>} */
function linkFields(name, links, names) {
  /** @type {(kind: string) => Predecessor[]} */
  const ofKind = kind => links.filter(link => link.kind === kind).flatMap(({ task, minGap, maxGap }) => {
    const other = names.get(task ?? '');
    return other ? [{ task: other, minGap: minGap || undefined, maxGap }] : [];
  });
  const during = ofKind('during');
  if (during.length > 1) throw new Error(`Task “${name}” can run during only one other task.`);
  return { after: ofKind('after'), during: during[0]?.task, differentFrom: ofKind('differentFrom').map(link => link.task) };
}
