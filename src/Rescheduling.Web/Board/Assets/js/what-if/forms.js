// A form for each kind of what-if. Each yields one ordinary event.
import { clients } from '../editing/choices.js';
import { confirmedPin } from '../editing/pinning.js';
import { fill, h } from '../lib/dom.js';
import { field, options } from '../lib/parts.js';
import { number } from '../lib/words.js';
import { data } from '../state/data.js';
import { newEvent, randomId } from '../state/events.js';
import { auditorSelect, dateInput, pinFields, rangeFields } from './fields.js';

/** @import { Fields } from './fields.js' */

/** @type {Record<string, { label: string, make: (auditorId?: string) => Fields<FirmEvent | Promise<FirmEvent | null>> }>} */
export const forms = {
  leave: { label: 'Leave', make: leaveForm },
  departure: { label: 'Departure', make: departureForm },
  pin: { label: 'Pin', make: pinForm },
};

/** @type {(auditorId?: string) => Fields<FirmEvent>} */
function leaveForm(auditorId) {
  const auditor = auditorSelect(auditorId);
  const days = rangeFields(data.status?.today, data.status?.today);
  const extent = h('select', {}, options([['', 'Whole days'], ['4', 'Half days: 4 hours off'], ['2', '2 hours off a day']]));
  return {
    element: h('div', { class: 'stack' }, field('Auditor', auditor), days.element, field('Away for', extent)),
    read: () => newEvent('AvailabilityChanged', { auditorId: auditor.value, id: `board-${randomId(6)}`, ...days.read(), ...(extent.value ? { hoursOff: Number(extent.value) } : { hours: 0 }) }),
  };
}

/** @type {(auditorId?: string) => Fields<FirmEvent>} */
function departureForm(auditorId) {
  const [auditor, lastDay] = [auditorSelect(auditorId), dateInput(data.status?.today)];
  return {
    element: h('div', { class: 'stack' }, field('Auditor', auditor), field('Last working day', lastDay)),
    read: () => newEvent('AuditorLeft', { auditorId: auditor.value, lastDay: lastDay.value }),
  };
}

/** @type {() => Fields<Promise<FirmEvent | null>>} */
function pinForm() {
  const { model } = data;
  const engagement = h('select', { required: true, onchange: () => listTasks() }, options([['', 'Choose an engagement'], ...clients()]));
  const task = h('select', { required: true, onchange: () => showPin() });
  const pinSlot = h('div');
  /** @type {Fields<Pin> | undefined} */
  let pin;
  const showPin = () => {
    const info = model.tasks.get(task.value);
    pin = info && pinFields(info);
    fill(pinSlot, pin?.element);
  };
  const listTasks = () => {
    const open = [...model.tasks.values()].filter(info => info.engagement.id === engagement.value && info.phase.to >= info.plan.today);
    fill(task, options([['', 'Choose a task'], ...open.map(info => [info.key, `${info.task.id} (${info.task.level}, ${number(info.task.hours)} h)`])]));
    showPin();
  };
  listTasks();
  return { element: h('div', { class: 'stack' }, field('Engagement', engagement), field('Task', task), pinSlot), read: () => confirmedPin(pin?.read()) };
}
