// Places within an engagement or profile, and their values, in the words of the forms.
import { longDate } from '../lib/dates.js';
import { capitalised, number } from '../lib/words.js';
import { data } from '../state/data.js';

/** @type {Record<string, string>} */
const fieldNames = {
  id: 'name', from: 'first day', to: 'last day', lat: 'latitude', lon: 'longitude', after: 'comes after', during: 'runs during',
  differentFrom: 'another auditor than', minGap: 'least gap', maxGap: 'greatest gap', maxTravelKm: 'travel limit',
  familiarWith: 'clients known', excludedAuditors: 'never give to', closed: 'closed days', workload: 'targets', auditorId: 'person',
  mock: 'possible hire',
};

/** @type {Record<string, string>} */
const itemNames = { tasks: 'task', phases: 'phase' };

/** @type {(field: string) => string} */
export const fieldInWords = field => fieldNames[field] ?? field.replace(/[A-Z]/g, letter => ` ${letter.toLowerCase()}`);

/** @type {(field: string, id: string) => string} */
export const itemInWords = (field, id) => `${itemNames[field] ?? fieldInWords(field)} “${id}”`;

/** @type {(value: any, field: string) => string} */
export function valueInWords(value, field) {
  if (value === undefined || value.length === 0) return 'none';
  if (Array.isArray(value)) return value.map(item => valueInWords(item, field)).join(', ');
  if (typeof value === 'object') return Object.keys(value).map(key => valueInWords(value[key], key)).join(' ');
  if (typeof value === 'number') return number(value);
  if (/auditor/i.test(field)) return data.model.auditorName(value);
  if (field === 'familiarWith') return data.model.clientName(value);
  return /^(from|to|firstDay|requiredStart)$/.test(field) ? longDate(value) : String(value);
}

/**
 * The worker names a place as "Event 1: data.tasks[2].hours", which means nothing beside a form.
 * @type {(message: string, events: FirmEvent[]) => string[]}
 */
export const problemsInWords = (message, events) => message.split('\n').flatMap(line => {
  const [, position, problems] = /^Event (\d+): (.*)$/.exec(line) ?? [];
  const event = events[Number(position) - 1];
  if (!event) return [line];
  return problems.split(/; (?=data[.:])/).map(problem => problem.replace(/^data\.([^:]+):/, (_, path) => `${placeInWords(path, event)}:`));
});

/** @type {(path: string, event: FirmEvent) => string} */
function placeInWords(path, event) {
  const steps = event.type === 'PostingChanged' ? [`posting from ${longDate(event.data.from)}`] : [];
  for (const [, field, index] of path.matchAll(/(\w+)(?:\[(\d+)\])?/g)) {
    const item = field in itemNames && event.data[field][index];
    steps.push(item ? itemInWords(field, item.id) : fieldInWords(field));
  }
  return capitalised(steps.join(', '));
}
