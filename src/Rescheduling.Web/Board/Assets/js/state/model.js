// The partitions' plans, indexed for drawing.
import { isMember, personIn } from './people.js';

/** @typedef {{ key: string, ref: TaskRef, engagement: Engagement, task: AuditTask, phase: Phase, plan: Plan, assignments: Assignment[], pin?: Pin, unstaffed?: Unstaffed }} TaskInfo */
/** @typedef {ReturnType<typeof modelOf>} Model */

/** @type {(partition: Partition) => string} */
export const partitionKey = partition => [partition.auditType, partition.region].map(part => part.replace(/[%~]/g, mark => `%${mark.charCodeAt(0).toString(16)}`)).join('~');

/** @type {(task: TaskRef) => string} */
export const taskKey = task => JSON.stringify([task.engagementId, task.taskId]);

/** @type {(work: Assignment) => string} */
export const workKey = work => JSON.stringify([work.engagementId, work.taskId, work.auditorId, work.start]);

/** @type {(change: TaskRef, booking: Booking) => Assignment} */
export const assignmentOf = (change, booking) => ({ engagementId: change.engagementId, taskId: change.taskId, ...booking });

/** @type {(info: Pick<TaskInfo, 'engagement' | 'task'>) => string[]} */
export const skillsOf = ({ engagement, task }) => [...new Set([...engagement.skills ?? [], ...task.skills ?? []])].sort();

/** @param {Plan[]} plans */
export function modelOf(plans) {
  // News of a person reloads only their own teams' plans, so those copies come last and win.
  const copies = plans.flatMap(plan => plan.firm.auditors.map(auditor => ({ plan, auditor, isOwn: isMember(plan, auditor.id) })))
    .sort((a, b) => Number(a.isOwn) - Number(b.isOwn));
  const auditors = new Map(copies.map(({ auditor }) => [auditor.id, auditor]));
  const engagements = new Map(plans.flatMap(plan => plan.firm.engagements).map(engagement => [engagement.id, engagement]));
  const tasks = new Map(plans.flatMap(tasksOf).map(info => [info.key, info]));
  for (const { schedule, pins } of plans) {
    schedule.assignments.forEach(work => tasks.get(taskKey(work))?.assignments.push(work));
    schedule.unstaffed.forEach(unstaffed => Object.assign(tasks.get(taskKey(unstaffed)) ?? {}, { unstaffed }));
    pins.forEach(pin => Object.assign(tasks.get(taskKey(pin)) ?? {}, { pin }));
  }
  return {
    plans,
    auditors,
    people: new Map(copies.map(({ plan, auditor }) => [auditor.id, personIn(plan, auditor.id)])),
    engagements,
    tasks,
    levels: plans[0]?.firm.levels ?? [],
    costParts: plans[0]?.costParts ?? [],
    offices: new Map(plans.flatMap(plan => plan.firm.offices).map(office => [office.id, office])),
    /** @type {(id: string) => string} */
    auditorName: id => {
      const auditor = auditors.get(id);
      return auditor?.name?.trim() || (auditor?.mock ? `Possible hire ${id}` : id);
    },
    /** @type {(id: string) => string} */
    clientName: id => engagements.get(id)?.client?.trim() || id,
  };
}

/** @type {(plan: Plan) => TaskInfo[]} */
const tasksOf = plan => plan.firm.engagements.flatMap(engagement => engagement.tasks.map(task => {
  const ref = { engagementId: engagement.id, taskId: task.id };
  const phase = /** @type {Phase} */ (engagement.phases.find(candidate => candidate.id === task.phase));
  return { key: taskKey(ref), ref, engagement, task, phase, plan, assignments: [] };
}));
