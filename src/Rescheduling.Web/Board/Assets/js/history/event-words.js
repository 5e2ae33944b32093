// Events in the scheduler's words.
import { contentOfRevision } from '../editing/stated.js';
import { dateRange, longDate } from '../lib/dates.js';
import { postingInWords, skillsInWords } from '../lib/posting-words.js';
import { capitalised, count, number, partitionName } from '../lib/words.js';
import { termsOf } from '../state/postings.js';
import { engagementDifferences, hoursOfWeek, inShort, profileDifferences } from './differences.js';

/** @import { Model } from '../state/model.js' */
/**
 * What the words of one event draw on.
 * @typedef {object} Context
 * @property {Model} model
 * @property {string} person
 * @property {string} client
 * @property {string} task
 * @property {any} [was] The data of the statement that the event replaces, where there was one and it is known.
 */

/** The last day of someone who was added by mistake. */
export const neverJoined = '1900-01-01';

/** @type {Record<string, string>} For the events whose data is not at hand. */
const kinds = {
  FirmImported: 'The firm was imported',
  FirmConfigured: 'The levels, offices or policy were set',
  AvailabilityChanged: 'Leave or a change of hours of someone whose data has been erased',
  AvailabilityCancelled: 'Cancelled leave of someone whose data has been erased',
};

/** What an event is about, by how its type begins. */
const topics = [
  ['Auditor', 'a person'], ['Departure', 'a departure'], ['Availability', 'leave or hours'], ['Posting', 'a posting'],
  ['Engagement', 'an engagement'], ['Task', 'a pin'], ['Progress', 'progress'], ['Firm', 'the whole firm'], ['Replan', 'a new plan'],
  ['Release', 'a release'],
];

/** @type {Record<string, (data: any, context: Context) => string>} */
const sentences = {
  AvailabilityChanged: (entry, { person, was }) => {
    const [now, before] = [entry, was ?? entry].map(stated => `${availabilityInWords(stated)} ${dateRange(stated.from, stated.to)}`);
    return `${person} ${now}${now === before ? '' : ` (before: ${before.replace(/^is /, '')})`}`;
  },
  AvailabilityCancelled: (_, { person, was }) => (was
    ? `${person}’s ${was.hours === 0 ? 'absence' : 'change of hours'} ${onDays(was)} is cancelled`
    : `${person}’s leave or change of hours is cancelled`),
  PostingChanged: (posting, { person, model }) => `${person} ${postingWithDays(posting, posting.auditorId, model)}`,
  PostingCancelled: (posting, { person, was }) => `${person}’s posting ${was ? onDays(was) : `“${posting.id}”`} is cancelled`,
  AuditorLeft: ({ lastDay }, { person }) =>
    (lastDay === neverJoined ? `${person} is taken off the staff list again` : `${person} leaves after ${longDate(lastDay)}`),
  DepartureWithdrawn: (_, { person, was }) =>
    `${person} stays after all${was ? `, and does not leave after ${longDate(was.lastDay)}` : ''}`,
  AuditorJoined: (auditor, context) => (context.was?.level ? profileInWords(auditor, context) : newcomerInWords(auditor)),
  AuditorChanged: profileInWords,
  EngagementAdded: (engagement, context) => (context.was
    ? engagementInWords(engagement, context)
    : `New engagement: ${engagement.client ?? engagement.id}, ${count(engagement.tasks.length, 'task')}`),
  EngagementChanged: engagementInWords,
  EngagementCancelled: (_, { client }) => `Engagement cancelled: ${client}`,
  TaskPinned: (pin, { task, model }) => `${task} is pinned to ${pinInWords(pin, model)}`,
  TaskUnpinned: (_, { task, was, model }) => `${task} is ${was ? `no longer pinned to ${pinInWords(was, model)}` : 'unpinned'}`,
  ProgressReported: (report, { task }) => `${task} ${progressInWords(report)}`,
  ProgressWithdrawn: (_, { task }) => `${task} counts with its stated hours again`,
  ReplanRequested: replanInWords,
  ReleaseRequested: version => `${partitionName(version)}: version ${version.version} is released to its auditors`,
};

/** @type {Record<string, (data: any, context: Context) => string>} Where an undo reads differently from a first statement. */
const undoSentences = {
  EngagementAdded: engagement => `The engagement with ${engagement.client ?? engagement.id} is back`,
};

/**
 * An event that is only tried so far.
 * @type {(event: FirmEvent, model: Model) => string}
 */
export const describe = (event, model) => inWords(event, { model, was: standing(event, model) });

/** @type {(entry: HistoryEntry, model: Model) => string} */
export function describeEntry({ report, event, before, person, client }, model) {
  if (report.status === 'rejected') return `${rejectedInWords(report.type)} was not accepted`;
  if (!event) return kinds[report.type ?? ''] ?? 'An event whose data has been erased';
  const wasWithdrawn = !before || /(Cancelled|Withdrawn|Unpinned)$/.test(before.type) || before.data.lastDay === neverJoined;
  return inWords(event, { model, person, client, was: wasWithdrawn ? undefined : before.data });
}

/** @type {(type?: string) => string} The type may be anything that a sender wrote. */
function rejectedInWords(type) {
  const topic = topics.find(([opening]) => type?.startsWith(opening))?.[1];
  return `A message${topic ? ` about ${topic}` : type ? ` of the type ${type}` : ''}`;
}

/** @type {(event: FirmEvent, known: Pick<Context, 'model'> & Partial<Context>) => string} */
function inWords({ type, data, undoes }, { model, was, ...names }) {
  const sentence = (undoes && undoSentences[type]) || sentences[type];
  if (!sentence) return kinds[type];
  const person = names.person ?? model.auditorName(data.auditorId);
  const client = names.client ?? model.clientName(data.engagementId);
  return `${undoes ? 'Undo: ' : ''}${sentence(data, { model, was, person, client, task: `${client}, ${data.taskId}` })}`;
}

/**
 * What an event would replace, as far as the board knows.
 * @type {(event: FirmEvent, model: Model) => unknown}
 */
function standing({ type, data, ifUnchanged }, model) {
  const auditor = model.auditors.get(data?.auditorId);
  if (type.startsWith('Availability')) return auditor?.availability?.find(entry => entry.id === data.id);
  if (type === 'PostingCancelled') return auditor?.postings?.find(posting => posting.id === data.id);
  if (type === 'DepartureWithdrawn') return auditor?.lastDay ? auditor : undefined;
  if (type !== 'TaskUnpinned') return contentOfRevision.get(ifUnchanged ?? '');
  return model.plans.flatMap(plan => plan.pins).find(pin => pin.engagementId === data.engagementId && pin.taskId === data.taskId);
}

/** @type {(days: { from: string, to?: string }) => string} */
const onDays = ({ from, to }) => `${to ? 'on ' : ''}${dateRange(from, to)}`;

/** @type {(auditor: Auditor) => string} */
function newcomerInWords({ id, name, mock, level, office, skills, firstDay }) {
  if (!mock) return `${name ?? id} joins as ${level}${firstDay ? ` on ${longDate(firstDay)}` : ''}`;
  return `A new ${level}${skills?.length ? ` with ${skillsInWords(skills)}` : ''} may be hired in ${capitalised(office)}`;
}

/** @type {(auditor: Auditor, context: Context) => string} */
function profileInWords(auditor, { was, model }) {
  const name = auditor.name ?? model.auditorName(auditor.id);
  if (!was) return `${name}’s profile changed`;
  const changes = profileDifferences(was, auditor);
  return changes.length > 0 ? `${name}’s profile changed: ${inShort(changes)}` : `${name}’s profile was sent again`;
}

/** @type {(engagement: Engagement, context: Context) => string} */
function engagementInWords(engagement, { was }) {
  const client = engagement.client ?? engagement.id;
  if (!was) return `Engagement changed: ${client}`;
  const changes = engagementDifferences(was, engagement);
  return changes.length > 0 ? `${client}: ${inShort(changes)}` : `The engagement with ${client} was sent again`;
}

/** @type {(request: ReplanScope) => string} */
function replanInWords({ auditType, region, fromScratch, fromVersion, throughVersion }) {
  const part = auditType ?? region;
  const teams = auditType && region ? partitionName({ auditType, region }) : `all teams${part ? ` of ${capitalised(part)}` : ''}`;
  if (throughVersion) return `What moved in ${teams} goes back to where it was in version ${fromVersion}`;
  if (fromVersion) return `Restore version ${fromVersion} of ${teams}`;
  return `Replan ${teams}${fromScratch ? ' from scratch' : ', moving as few people as possible'}`;
}

/** @type {(posting: Posting, auditorId: string, model: Model) => string} */
const postingWithDays = (posting, auditorId, model) =>
  `${postingInWords(termsOf(posting, auditorId, model))}${posting.to ? ',' : ''} ${dateRange(posting.from, posting.to)}`;

/** @type {(pin: { auditorId?: string, start?: string }, model: Model) => string} */
export const pinInWords = (pin, model) =>
  [pin.auditorId && model.auditorName(pin.auditorId), pin.start && `a start on ${longDate(pin.start)}`].filter(Boolean).join(' and ');

/** @type {(progress: Progress) => string} */
export function progressInWords({ asOf, hoursLeft, begun }) {
  if (hoursLeft === 0) return `was ${begun === false ? 'not needed' : 'finished'} by ${longDate(asOf)}`;
  return `${begun === false ? 'had not begun and ' : ''}had ${number(hoursLeft)} h left after ${longDate(asOf)}`;
}

/** @type {(entry: Availability) => string} */
export function availabilityInWords(entry) {
  if (entry.hours === 0) return 'is away';
  if (entry.weeklyHours) return `works ${number(hoursOfWeek(entry.weeklyHours))} h a week`;
  return entry.hours === undefined ? `has ${number(entry.hoursOff ?? 0)} h a day off` : `works at most ${number(entry.hours)} h a day`;
}
