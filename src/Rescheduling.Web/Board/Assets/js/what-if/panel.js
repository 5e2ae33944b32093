// Enter changes, see what would follow, then apply or discard.
import { conflictNotice } from '../editing/conflicts.js';
import { addEngagement, editEngagement } from '../editing/engagements.js';
import { addPerson, editPerson, personOf } from '../editing/people.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { noteField } from '../lib/note.js';
import { button, iconButton, loading, note, orToast, segmented } from '../lib/parts.js';
import { number, signed } from '../lib/words.js';
import { changeList } from '../panels/change-list.js';
import { data } from '../state/data.js';
import { describe } from '../state/events.js';
import { partitionKey, taskKey } from '../state/model.js';
import { go } from '../state/view.js';
import { apply, draft, removeStep, replaceStep, setEvents, solve, tryOut } from './draft.js';
import { forms } from './forms.js';

/** @import { Child } from '../lib/dom.js' */
/** @import { Content } from '../panels/panel.js' */
/** @import { Model } from '../state/model.js' */

/** @type {{ kind: string, auditorId: string } | null} What the form is to open with. */
let preset = null;

/** @type {(kind: string, auditorId: string) => void} */
export function startWhatIf(kind, auditorId) {
  preset = { kind, auditorId };
  go({ page: 'timeline', panel: 'what-if' });
}

/** @returns {Content} */
export function whatIfPanel() {
  const [steps, entry, result, footer] = [h('section'), h('section'), h('div', { 'aria-live': 'polite' }), h('footer', { class: 'panel-footer' })];
  const remark = noteField('note');
  const [eventsChanged, resultChanged, previewedChanged] = [changeDetector(), changeDetector(), changeDetector()];

  /** @type {(kind: string, auditorId?: string) => void} */
  const showForm = (kind, auditorId) => {
    const fields = forms[kind].make(auditorId);
    const preview = orToast(() => Promise.resolve(fields.read()).then(event => event && tryOut(event)));
    /** @type {(event: SubmitEvent) => void} */
    const onsubmit = event => {
      event.preventDefault();
      preview();
    };
    fill(entry, segmented('Kind of change', Object.entries(forms).map(([name, form]) => [name, form.label]), kind, showForm),
      h('form', { class: 'stack', onsubmit }, fields.element, h('button', { class: 'button primary', 'data-key': 'next' }, 'See what would change')),
      h('div', { class: 'actions' },
        button('A new engagement', addEngagement, { kind: 'quiet small', icon: 'plus' }),
        button('A new person', addPerson, { kind: 'quiet small', icon: 'plus' })));
  };

  return {
    title: 'What if',
    subtitle: 'Try a change. Nobody is told until you apply it.',
    body: h('div', { class: 'panel-column' }, h('div', { class: 'panel-body' }, steps, entry, result), footer),
    draw: ({ model }) => {
      const { events, outcome, busy, error, conflict } = draft;
      steps.hidden = footer.hidden = events.length === 0;
      if (eventsChanged(events)) {
        fill(steps, h('h3', {}, 'Suppose that'), h('ul', { class: 'lines steps' }, events.map(step)));
        if (preset || events.length === 0) showForm(preset?.kind ?? 'leave', preset?.auditorId);
        else fill(entry, button('Add another change', () => showForm('leave'), { kind: 'quiet small', icon: 'plus', key: 'next' }));
        preset = null;
        if (events.length === 0) remark.value = '';
      }
      if (!resultChanged(events, outcome, busy, error, conflict)) return;
      fill(result,
        error && note('danger', error, !outcome && button('Try again', solve, { kind: 'small' })),
        conflict && !busy && conflictNotice(conflict,
          settled => (settled ? replaceStep(conflict.event, settled) : removeStep(conflict.event))),
        busy === 'solving' ? loading('Working out what would follow…') : outcome && consequences(outcome, model));
      fill(footer,
        data.session.canWrite && remark,
        data.session.canWrite ? button(busy === 'sending' ? 'Sending…' : 'Apply', () => apply(remark.value), { kind: 'primary', key: 'Apply', disabled: !outcome || busy !== '' }) : h('p', { class: 'hint grow' }, data.session.name ? 'Only a scheduler can apply this.' : 'Applying needs the write key.'),
        button('Discard', () => setEvents([]), { disabled: busy === 'sending' }));

      // Enter then applies it. A preview that was only brought up to date must be read first.
      if (outcome && !busy && previewedChanged(events) && document.activeElement?.matches('body, #panel-title')) {
        /** @type {HTMLElement | null} */ (footer.querySelector('.primary'))?.focus();
      }
    },
  };
}

/** @type {(event: FirmEvent) => HTMLElement} */
function step(event) {
  const words = describe(event, withNewNames(data.model));
  const edit = editorOf(event);
  return h('li', {}, h('span', { class: 'grow' }, words),
    edit && iconButton('edit', `Edit: ${words}`, orToast(edit)),
    iconButton('close', `Remove: ${words}`, () => removeStep(event)));
}

/**
 * A step may be about someone whom an earlier step adds.
 * @type {(model: Model) => Model}
 */
function withNewNames(model) {
  const joining = new Map(draft.events.filter(event => event.type === 'AuditorJoined').map(event => [event.data.id, event.data.name]));
  return { ...model, auditorName: id => joining.get(id) ?? model.auditorName(id) };
}

/** @type {(event: FirmEvent) => (() => Promise<void>) | null} */
function editorOf(event) {
  if (event.undoes) return null;
  if (event.type === 'EngagementAdded' || event.type === 'EngagementChanged') return () => editEngagement(event.data.id);
  const person = personOf(event);
  return person && (event.ifUnchanged || data.model.auditors.has(person)) ? () => editPerson(person) : null;
}

/** @type {(outcome: Outcome, model: Model) => Child} */
function consequences({ changes, affectedAuditors, partitions, waiting, warnings }, model) {
  const touched = new Set(partitions.map(partitionKey));
  const before = data.model.plans.filter(plan => touched.has(partitionKey(plan))).map(plan => plan.schedule);
  const wasUnstaffed = new Set(before.flatMap(schedule => schedule.unstaffed).map(taskKey));
  const unstaffed = partitions.flatMap(partition => partition.unstaffed);
  const moreHires = partitions.flatMap(partition => partition.hires).length - before.flatMap(schedule => schedule.hires).length;
  /** @type {(label: string, value: string, isBad?: boolean) => HTMLElement} */
  const figure = (label, value, isBad) => h('div', { class: isBad && 'danger' }, h('dt', {}, label), h('dd', {}, value));
  return h('section', {},
    h('h3', {}, 'What would follow'),
    h('dl', { class: 'figures boxed' },
      figure('People told', number(affectedAuditors.length)),
      figure('Unstaffed', signed(unstaffed.length - wasUnstaffed.size), unstaffed.length > wasUnstaffed.size),
      figure('Hires', signed(moreHires), moreHires > 0),
      figure('Cost', signed(partitions.reduce((sum, { cost, costBefore }) => sum + cost.total - costBefore.total, 0)))),
    waiting.map(event => note('warn', event.reason)),
    warnings.map(warning => note('warn', warning)),
    unstaffed.filter(task => !wasUnstaffed.has(taskKey(task))).slice(0, 10).map(task => note('danger', h('b', {}, `${model.clientName(task.engagementId)}, ${task.taskId} would be unstaffed. `), task.detail)),
    changes.length === 0 ? note('', 'Nobody’s work would move.') : changeList(changes, model),
    partitions.some(partition => partition.status !== 'optimal') && h('p', { class: 'hint' }, 'This is the best plan found in the time allowed. The one made when you apply may differ.'));
}
