// A task's links, read from the firm, so that they can be drawn on an earlier version or a preview too.
import { taskKey } from './model.js';

/** @import { Model, TaskInfo } from './model.js' */

/**
 * All that links a task with one other.
 * @typedef {object} Tie
 * @property {TaskInfo} other
 * @property {'after' | 'during' | null} timing
 * @property {boolean} waits Whether the timing makes this task wait on the other, and not the other way round.
 * @property {boolean} differs Whether the two must have different auditors.
 * @property {boolean} blocks Whether it keeps one of the two unstaffed.
 */

/**
 * @param {TaskInfo} info
 * @param {Model} model
 * @returns {Tie[]}
 */
export function tiesOf(info, model) {
  const { task, engagement } = info;
  return engagement.tasks.flatMap(candidate => {
    const [own, theirs] = [timingOf(task, candidate), timingOf(candidate, task)];
    const differs = differsFrom(task, candidate) || differsFrom(candidate, task);
    const other = (own || theirs || differs) && model.tasks.get(taskKey({ engagementId: engagement.id, taskId: candidate.id }));
    if (!other) return [];
    return [{ other, timing: own ?? theirs, waits: own !== null, differs, blocks: keepsOut(info, other) || keepsOut(other, info) }];
  });
}

/** @type {(task: AuditTask, other: AuditTask) => Tie['timing']} */
function timingOf(task, other) {
  if (task.after?.some(link => link.task === other.id)) return 'after';
  return task.during === other.id ? 'during' : null;
}

/** @type {(task: AuditTask, other: AuditTask) => boolean} */
const differsFrom = (task, other) => task.differentFrom?.includes(other.id) ?? false;

/** @type {(info: TaskInfo, other: TaskInfo) => boolean} */
const keepsOut = (info, other) => other.unstaffed?.linkedTo?.includes(info.task.id) ?? false;
