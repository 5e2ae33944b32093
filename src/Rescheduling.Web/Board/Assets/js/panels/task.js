// Why a task has its auditor, who else could do it, and pinning.
import { remedies } from '../attention/remedies.js';
import { progressSection } from '../editing/progress.js';
import { get } from '../lib/api.js';
import { dateRange } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { badge, button, empty, failure, link, loading, note } from '../lib/parts.js';
import { capitalised, initials, number, whyUnstaffed } from '../lib/words.js';
import { data } from '../state/data.js';
import { progressInWords } from '../state/events.js';
import { taskKey } from '../state/model.js';
import { postFor } from '../state/people.js';
import { go, view } from '../state/view.js';
import { moveTask, openEngagement } from '../timeline/timeline.js';
import { costByRule } from './cost.js';
import { linkSection, linksInTheWay } from './links.js';
import { alternatives, barred } from './others.js';
import { pinSection } from './pin.js';
import { taskTerms } from './task-terms.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { TaskInfo } from '../state/model.js' */
/** @import { Content } from './panel.js' */

/** @type {Record<string, [string, string]>} */
const states = { planned: ['Planned', 'good'], running: ['Under way', ''], finished: ['Finished', ''], unstaffed: ['Unstaffed', 'danger'] };

/** @type {Record<string, string>} */
const moveLabels = { planned: 'Move', running: 'Hand over', unstaffed: 'Place it' };

/** @returns {Content} */
export function taskPanel() {
  const ref = { engagementId: view.engagement, taskId: view.task };
  const [notice, who, pinning, why] = [h('div'), h('div'), h('div'), h('div', {}, loading('Working out the alternatives…'))];
  const progress = h('div');
  const [planChanged, pinChanged, progressChanged] = [changeDetector(), changeDetector(), changeDetector()];
  const find = () => data.model.tasks.get(taskKey(ref));

  /** @type {(info: TaskInfo) => Promise<void>} */
  const explain = async info => {
    try {
      /** @type {Explanation} */
      const explanation = await get('api/explanation', ref);
      if (find()?.plan !== info.plan) return;
      fill(who, summary(explanation, info), remedies(explanation, info));
      fill(why, linkSection(explanation), costByRule(explanation, info),
        explanation.state !== 'finished' && [alternatives(explanation, info), barred(explanation)]);

      // The form keeps what is typed into it while other work moves.
      if (pinChanged(JSON.stringify([info.pin, info.assignments, explanation.state]))) fill(pinning, pinSection(info, explanation.state, Boolean(pinning.querySelector('[open]'))));
      if (progressChanged(JSON.stringify([info.task, info.assignments, info.plan.today]))) fill(progress, progressSection(info));
    } catch (error) {
      fill(why, failure('The explanation cannot be loaded', error, () => explain(info)));
    }
  };

  const task = find()?.task;
  return {
    title: `${data.model.clientName(ref.engagementId)}, ${ref.taskId}`,
    subtitle: task ? `${task.level} · ${number(task.hours)} hours` : '',
    body: h('div', { class: 'panel-body' }, notice, who, pinning, progress, why),
    draw: shown => {
      const info = find();
      fill(notice, shown.kind === 'earlier' && note('warn', 'This explains the current plan, not the earlier one on the timeline.'));
      if (!planChanged(info?.plan)) return;
      if (info) explain(info);
      else [who, pinning, progress, why].forEach(part => fill(part, part === why && empty('search', 'No such task', 'It may have been cancelled since.')));
    },
  };
}

/** @type {(explanation: Explanation, info: TaskInfo) => Child} */
function summary({ state, bookings, unstaffed, remedy }, info) {
  const { phase, plan, task } = info;
  const { model } = data;
  const [label, tone] = plan.version === 0 ? ['Not planned yet', ''] : states[state];
  return h('section', {},
    h('div', { class: 'spread' }, h('span', { class: 'hint' }, `${capitalised(phase.id)} window: ${dateRange(phase.from, phase.to)}`), badge(label, tone)),
    bookings.map(booking => {
      const post = postFor(info, booking.auditorId);
      const name = model.auditorName(booking.auditorId);
      return h('div', { class: 'person' },
        h('span', { class: 'avatar', 'aria-hidden': true }, initials(name)),
        h('div', {}, link(name, () => go({ panel: 'auditor', auditor: booking.auditorId })), post && h('small', {}, `${post.level} · ${capitalised(post.office)}`)),
        h('div', { class: 'end' }, h('b', {}, dateRange(booking.start, booking.end)), h('small', {}, `${number(booking.hours)} hours`)));
    }),
    h('div', { class: 'actions' },
      state !== 'finished' && button(moveLabels[state], () => moveTask(info.ref)),
      button('Open the engagement', () => openEngagement(info.engagement.id))),
    taskTerms(info),
    task.progress && note('', h('b', {}, 'As reported, '), `the task ${progressInWords(task.progress)}.`),
    unstaffed && plan.version > 0 && note('danger', h('b', {}, `${whyUnstaffed(unstaffed)}. `),
      remedy ? linksInTheWay(remedy) : unstaffed.detail));
}
