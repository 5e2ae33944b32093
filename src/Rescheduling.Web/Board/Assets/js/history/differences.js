// What a new statement of an engagement or profile changes, in a few words each.
import { dateRange, longDate } from '../lib/dates.js';
import { capitalised, number, partitionName } from '../lib/words.js';

/** @typedef {Record<string, any>} Stated */

const mostListed = 3;

/**
 * A field that is left out, empty or false says the same.
 * @type {(value: unknown) => string}
 */
const contentOf = value => JSON.stringify(value, (_, part) => {
  if (part === null || part === false || part === '' || part?.length === 0) return undefined;
  return typeof part === 'object' && !Array.isArray(part) ? Object.fromEntries(Object.entries(part).sort()) : part;
});

/**
 * Names each field that differs, unless there are better words for it.
 * @type {(was: Stated, now: Stated, fields: Record<string, string | (() => string)>) => string[]}
 */
function differences(was, now, fields) {
  const changed = Object.entries(fields).filter(([field]) => contentOf(was[field]) !== contentOf(now[field]));
  return [...new Set(changed.map(([, words]) => (typeof words === 'string' ? `other ${words}` : words())))];
}

/** @type {(was: Stated[], now: Stated[], noun: string, compare: (was: any, now: any) => string[]) => string[]} */
function listDifferences(was, now, noun, compare) {
  const [old, kept] = [new Map(was.map(item => [item.id, item])), new Set(now.map(item => item.id))];
  return [
    ...now.flatMap(item => (old.has(item.id) ? compare(old.get(item.id), item) : `new ${noun} ${item.id}`)),
    ...was.filter(item => !kept.has(item.id)).map(item => `${noun} ${item.id} removed`),
  ];
}

/** @type {(was: Phase, now: Phase) => string[]} */
function phaseDifferences(was, now) {
  if (was.from !== now.from) return [`${now.id} runs ${dateRange(now.from, now.to)} instead of ${dateRange(was.from, was.to)}`];
  return was.to === now.to ? [] : [`${now.id} ends ${longDate(now.to)} instead of ${longDate(was.to)}`];
}

/** @type {(was: AuditTask, now: AuditTask) => string[]} */
function taskDifferences(was, now) {
  const links = () => `${now.id} has other links`;
  const terms = differences(was, now, {
    hours: () => `${now.id} takes ${number(now.hours)} h instead of ${number(was.hours)} h`,
    level: () => `${now.id} is ${now.level} instead of ${was.level} work`,
    phase: () => `${now.id} moves to the ${now.phase} phase`,
    requiredAuditor: () => `${now.id} requires ${now.requiredAuditor ? 'another person' : 'nobody in particular'}`,
    requiredStart: () => (now.requiredStart ? `${now.id} must start on ${longDate(now.requiredStart)}` : `${now.id} may start on any day`),
    skills: () => `${now.id} needs other skills`,
    excludedAuditors: () => `${now.id} has other exclusions`,
    during: links,
    differentFrom: links,
  });
  const [linksBefore, linksNow] = [was, now].map(task => task.after?.map(link => ({ ...link, minGap: link.minGap ?? 0 })));
  return [...new Set([...terms, ...(contentOf(linksBefore) === contentOf(linksNow) ? [] : [links()])])];
}

/** @type {(was: Engagement, now: Engagement) => string[]} */
export function engagementDifferences(was, now) {
  const team = () => `passed to ${partitionName(now)}`;
  return [
    ...differences(was, now, { client: () => `renamed from ${was.client ?? was.id}`, auditType: team, region: team }),
    ...listDifferences(was.phases, now.phases, 'phase', phaseDifferences),
    ...listDifferences(was.tasks, now.tasks, 'task', taskDifferences),
    ...differences(was, now, {
      lat: 'place', lon: 'place', closed: 'closed days', skills: 'skills', oversight: 'oversight', excludedAuditors: 'exclusions',
      tags: 'tags', unstaffedCost: 'priority',
    }),
  ];
}

/** @type {(week?: number[]) => number} */
export const hoursOfWeek = week => week?.reduce((sum, hours) => sum + hours) ?? 40;

/** @type {(was: Auditor, now: Auditor) => string[]} */
export const profileDifferences = (was, now) => differences(was, now, {
  name: () => `renamed from ${was.name ?? was.id}`,
  mock: () => (now.mock ? 'now only a possible hire' : 'hired'),
  level: () => `${now.level} instead of ${was.level}`,
  office: () => `in ${capitalised(now.office)} instead of ${capitalised(was.office)}`,
  auditType: () => `${capitalised(now.auditType)} instead of ${capitalised(was.auditType)}`,
  weeklyHours: () => (hoursOfWeek(was.weeklyHours) === hoursOfWeek(now.weeklyHours)
    ? 'other working days'
    : `${number(hoursOfWeek(now.weeklyHours))} h a week instead of ${number(hoursOfWeek(was.weeklyHours))} h`),
  firstDay: () => (now.firstDay ? `first day ${longDate(now.firstDay)}` : 'no first day'),
  maxTravelKm: () => (now.maxTravelKm === undefined ? 'no travel limit' : `travels up to ${number(now.maxTravelKm)} km`),
  skills: 'skills', email: 'email address', familiarWith: 'familiar clients', preferences: 'preferences', workload: 'targets',
  hireCost: 'cost of hiring',
});

/** @type {(changes: string[]) => string} */
export function inShort(changes) {
  const unlisted = changes.length - mostListed;
  return (unlisted > 1 ? [...changes.slice(0, mostListed), `and ${number(unlisted)} more changes`] : changes).join('; ');
}
