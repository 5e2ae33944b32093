// What would staff an unstaffed task, each with Try. Needs attention and the task's panel show the same list.
import { pinToPerson } from '../editing/pinning.js';
import { changeEngagement } from '../editing/stated.js';
import { get, messageOf } from '../lib/api.js';
import { dateRange, longDate } from '../lib/dates.js';
import { fill, h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, toast } from '../lib/parts.js';
import { skillsInWords } from '../lib/posting-words.js';
import { capitalised, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { newEvent, randomId } from '../state/events.js';
import { tryOut } from '../what-if/draft.js';

/** @import { IconName } from '../lib/icons.js' */
/** @import { TaskInfo } from '../state/model.js' */

/** @type {(task: TaskRef) => string} */
export const taskName = task => `${data.model.clientName(task.engagementId)}, ${task.taskId}`;

/** @type {(skills?: string[]) => string} */
export const withSkills = (skills = []) => (skills.length > 0 ? ` with ${skillsInWords(skills)}` : '');

/** @type {(hire: SuggestedHire) => FirmEvent} */
export const hireEvent = ({ level, office, auditType, firstDay, skills }) =>
  newEvent('AuditorJoined', { id: `m-${randomId(3)}`, level, office, auditType, firstDay, skills, mock: true });

/**
 * The section "What would help" of a task's panel. It fetches its advice, and fills as that arrives.
 * @type {(explanation: Explanation, info: TaskInfo) => HTMLElement | null}
 */
export function remedies({ state }, { ref, plan }) {
  if (state !== 'unstaffed' || plan.version === 0) return null;
  const body = h('div', {}, h('p', { class: 'hint' }, 'Looking for a deadline, a loan and a hire…'));
  const load = async () => {
    const query = { engagementId: ref.engagementId, taskId: ref.taskId };
    try {
      /** @type {[TaskRemedies[], LoanAdvice[]]} */
      const [[advice], [loans]] = await Promise.all([
        get('api/board/remedies', query),
        data.model.plans.length > 1 ? get('api/board/loans', query) : [],
      ]);
      fill(body, advice ? remedyList(advice, loans?.options[0][0]) : h('p', { class: 'hint' }, 'The planner has yet to look at it again.'));
    } catch (error) {
      fill(body, h('p', { class: 'hint', role: 'alert' }, messageOf(error)), button('Try again', load, { kind: 'small' }));
    }
  };
  load();
  return h('section', { class: 'remedy-section', 'aria-label': 'What would help' }, h('h3', {}, 'What would help'), body);
}

/**
 * What asks the least comes first, and what would not help last.
 * @type {(advice: TaskRemedies, loan?: Loan) => HTMLElement}
 */
export function remedyList({ unstaffed: task, links, free, deadline, hire, whyNoHire }, loan) {
  const movesDeadline = deadline && deadline.phases.length > 0;
  return h('ul', { class: 'remedies' },
    free && freeRemedy(free, task),
    movesDeadline && remedy('calendar', deadline.detail, `Try the deadline for ${taskName(task)}`, () => tryDeadline(deadline, task)),
    loan && loanRemedy(loan, task),
    hire && hireRemedy(hire, task),
    deadline && !movesDeadline && h('li', { class: 'muted' }, deadline.detail),
    whyNoHire && h('li', { class: 'muted' }, 'No further hire would help.', links.length === 0 && ` ${whyNoHire}`));
}

/** @type {(symbol: IconName, text: string, name: string, suppose: () => unknown) => HTMLElement} */
const remedy = (symbol, text, name, suppose) =>
  h('li', {}, icon(symbol), h('p', { class: 'grow' }, text), button('Try', suppose, { kind: 'small', icon: 'flask', name }));

/** @type {(free: FreePlace, task: TaskRef) => HTMLElement} */
function freeRemedy({ booking, isWorthItsCost }, { engagementId, taskId }) {
  const name = data.model.auditorName(booking.auditorId);
  const days = dateRange(booking.start, booking.end);
  if (!isWorthItsCost) {
    const text = `Raise what it costs to leave this client’s tasks unstaffed. Then ${name} could do it, ${days}.`;
    return h('li', {}, icon('edit'), h('p', { class: 'grow' }, text));
  }
  const pin = () => tryOut(pinToPerson({ engagementId, taskId }, booking.auditorId));
  return remedy('pin', `Give it to ${name}, ${days}.`, `Try giving ${taskName({ engagementId, taskId })} to ${name}`, pin);
}

/** @type {(loan: Loan, task: TaskRef) => HTMLElement} */
function loanRemedy({ name, lender, covers, posting }, task) {
  const text = `Borrow ${name} from ${partitionName(lender)}, ${dateRange(covers.start, covers.end)}.`;
  return remedy('swap', text, `Try the loan for ${taskName(task)}`, () => tryOut(newEvent('PostingChanged', posting)));
}

/** @type {(hire: SuggestedHire, task: TaskRef) => HTMLElement} */
function hireRemedy(hire, task) {
  const text = `Hire a new ${hire.level}${withSkills(hire.skills)} in ${capitalised(hire.office)}, by ${longDate(hire.firstDay)}.`;
  return remedy('hire', text, `Try the hire for ${taskName(task)}`, () => tryOut(hireEvent(hire)));
}

/** @type {(deadline: DeadlineAdvice, task: TaskRef) => Promise<void>} */
async function tryDeadline({ phases }, { engagementId }) {
  /** @type {(phase: Phase) => Phase} A deadline that is being tried for another task may be later still. */
  const extended = phase => ({ ...phase, to: phases.find(later => later.phase === phase.id && later.to > phase.to)?.to ?? phase.to });
  try {
    tryOut(await changeEngagement(engagementId, engagement => ({ ...engagement, phases: engagement.phases.map(extended) })));
  } catch (error) {
    toast(messageOf(error), 'danger');
  }
}
