// Adds up the worker's hours for the people whom the filters leave.
import { naturalOrder } from '../lib/words.js';
import { data } from '../state/data.js';

/** @import { View } from '../state/view.js' */

/** @type {(parts: Hours[]) => Hours} */
export const totalOf = parts => ({
  availableHours: parts.reduce((sum, part) => sum + part.availableHours, 0),
  bookedHours: parts.reduce((sum, part) => sum + part.bookedHours, 0),
  freeHours: parts.reduce((sum, part) => sum + part.freeHours, 0),
});

/**
 * Only the days on which someone has the level and the skill count. Who has the most free hours in the first week comes first.
 * @type {(answer: FreeWeeks, view: View) => FreePerson[]}
 */
export function peopleIn({ weeks, posts }, { level, skill, hours }) {
  const wanted = posts.filter(post => (!level || post.level === level) && (!skill || post.skills.includes(skill)));
  /** @type {(person: FreePerson) => number} */
  const freeLater = person => totalOf(person.weeks).freeHours;
  return [...Map.groupBy(wanted, post => post.auditorId).values()]
    .map(own => personOf(own, weeks))
    .filter(person => person.weeks.some(week => week.availableHours + week.bookedHours > 0) && person.weeks[0].freeHours >= Number(hours))
    .sort((a, b) => Number(a.isHire) - Number(b.isHire)
      || b.weeks[0].freeHours - a.weeks[0].freeHours
      || freeLater(b) - freeLater(a)
      || naturalOrder(a.name, b.name));
}

/** @type {(posts: PostHours[], mondays: string[]) => FreePerson} */
function personOf(posts, mondays) {
  const partsOf = Map.groupBy(posts.flatMap(post => post.weeks), part => part.week);
  const weeks = mondays.map(week => {
    const parts = partsOf.get(week) ?? [];
    return { week, ...totalOf(parts), freeDays: parts.flatMap(part => part.freeDays) };
  });
  const { auditorId: id, isHire } = posts[0];
  return { id, name: data.model.auditorName(id), isHire, posts, weeks };
}
