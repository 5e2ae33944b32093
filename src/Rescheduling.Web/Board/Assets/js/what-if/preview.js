// Lays a what-if over copies of the plans, for drawing only. The worker has decided everything that matters.
import { assignmentOf, partitionKey, taskKey, workKey } from '../state/model.js';

/**
 * @param {Plan[]} plans
 * @param {FirmEvent[]} events
 * @param {Outcome} outcome
 * @returns {Plan[]}
 */
export function previewOf(plans, events, outcome) {
  const removed = new Set(outcome.changes.flatMap(change => (change.before ? workKey(assignmentOf(change, change.before)) : [])));
  const added = outcome.changes.flatMap(change => (change.after ? assignmentOf(change, change.after) : []));
  return plans.map(stored => {
    const result = outcome.partitions.find(partition => partitionKey(partition) === partitionKey(stored));
    if (!result) return stored;
    const plan = structuredClone(stored);
    outcome.teams.filter(team => partitionKey(team) === partitionKey(plan)).forEach(team => replacePeople(plan, team));
    events.forEach(event => overlay(plan, event));
    const engagements = new Set(plan.firm.engagements.map(engagement => engagement.id));
    const kept = plan.schedule.assignments.filter(work => !removed.has(workKey(work)));
    const assignments = [...new Map([...kept, ...added.filter(work => engagements.has(work.engagementId))].map(work => [workKey(work), work])).values()];
    return { ...plan, schedule: { ...plan.schedule, ...result, assignments } };
  });
}

/**
 * The stored firm also has outsiders whom it only names. They stay for their names, and are in the team on no day.
 * @type {(plan: Plan, team: SupposedTeam) => void}
 */
function replacePeople(plan, { auditors, people }) {
  const supposed = new Set(auditors.map(auditor => auditor.id));
  plan.firm.auditors = [...plan.firm.auditors.filter(auditor => !supposed.has(auditor.id)), ...auditors];
  plan.people = people;
}

/** @type {(plan: Plan, event: FirmEvent) => void} */
function overlay(plan, { type, data }) {
  if (type === 'EngagementAdded' || type === 'EngagementChanged') {
    const others = plan.firm.engagements.filter(engagement => engagement.id !== data.id);
    plan.firm.engagements = partitionKey(data) === partitionKey(plan) ? [...others, structuredClone(data)] : others;
  }
  if (type === 'TaskPinned' || type === 'TaskUnpinned') plan.pins = plan.pins.filter(pin => taskKey(pin) !== taskKey(data));
  if (type === 'TaskPinned') plan.pins.push(data);
  if (type === 'TaskUnpinned') liftPin(plan, data);
}

/**
 * The plan's tasks have their pins merged into them.
 * @type {(plan: Plan, ref: TaskRef) => void}
 */
function liftPin(plan, { engagementId, taskId }) {
  const task = plan.firm.engagements.find(({ id }) => id === engagementId)?.tasks.find(({ id }) => id === taskId);
  Object.assign(task ?? {}, { requiredAuditor: undefined, requiredStart: undefined });
}
