// Copies an engagement into the next year.
import { dateOf, dayOf } from '../lib/dates.js';

/** Whole weeks, so that a phase still starts on its weekday. */
const yearInDays = 52 * 7;

/** @type {(date: string) => string} */
const weeksLater = date => dateOf(dayOf(date) + yearInDays);

/** @type {(date: string) => string} A client closes on the same dates, such as at Christmas. */
const yearLater = date => `${Number(date.slice(0, 4)) + 1}${date.slice(4).replace('-02-29', '-02-28')}`;

/**
 * Without what belongs to this year's work: progress, and the record of its past days.
 * @type {(engagement: Engagement, isTaken: (id: string) => boolean) => Engagement}
 */
export function nextYearOf(engagement, isTaken) {
  const phases = engagement.phases.map(phase => ({ ...phase, from: weeksLater(phase.from), to: weeksLater(phase.to) }));
  const stem = `${engagement.id.replace(/-\d{4}(-\d+)?$/, '')}-${phases.map(phase => phase.from).sort()[0]?.slice(0, 4) ?? 'copy'}`;
  let id = stem;
  for (let attempt = 2; isTaken(id); attempt++) id = `${stem}-${attempt}`;
  return {
    ...engagement,
    id,
    phases,
    oversightFrom: undefined,
    closed: engagement.closed?.map(({ from, to }) => ({ from: yearLater(from), to: yearLater(to) })),
    tasks: engagement.tasks.map(task => ({
      ...task,
      requiredStart: task.requiredStart && weeksLater(task.requiredStart),
      progress: undefined,
      earlierProgress: undefined,
      recordedThrough: undefined,
    })),
  };
}
