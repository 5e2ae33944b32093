// The firm's dates have no time zone. As numbers they count days since 1970, and only UTC methods touch them.

const dayInMilliseconds = 86_400_000;
const monthNames = ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'];
const weekdayNames = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** @type {(date: string) => number} */
export const dayOf = date => Date.parse(`${date}T00:00:00Z`) / dayInMilliseconds;

/** @type {(day: number) => string} */
export const dateOf = day => new Date(day * dayInMilliseconds).toISOString().slice(0, 10);

/** @type {(day: number) => number} */
export const mondayOf = day => day - ((((day + 3) % 7) + 7) % 7);

/** @type {(date: string) => string} */
export const weekday = date => weekdayNames[dayOf(date) - mondayOf(dayOf(date))];

/** @type {(date: string) => number} */
export const dayOfMonth = date => Number(date.slice(8));

/** @type {(date: string) => string} */
export const shortMonth = date => monthNames[Number(date.slice(5, 7)) - 1].slice(0, 3);

/** @type {(date: string) => string} */
export const monthAndYear = date => `${monthNames[Number(date.slice(5, 7)) - 1]} ${date.slice(0, 4)}`;

/** @type {(date: string) => string} */
export const shortDate = date => `${dayOfMonth(date)} ${shortMonth(date)}`;

/** @type {(date: string) => string} */
export const longDate = date => `${shortDate(date)} ${date.slice(0, 4)}`;

/**
 * Such as "3–7 Sep 2027", with nothing said twice.
 * @param {string} from
 * @param {string} [to]
 * @returns {string}
 */
export function dateRange(from, to) {
  if (!to) return `from ${longDate(from)}`;
  if (from === to) return longDate(from);
  if (from.slice(0, 7) === to.slice(0, 7)) return `${dayOfMonth(from)}–${longDate(to)}`;
  return `${from.slice(0, 4) === to.slice(0, 4) ? shortDate(from) : longDate(from)} – ${longDate(to)}`;
}

/**
 * A moment, in the reader's own time zone.
 * @param {string} time
 * @returns {string}
 */
export function moment(time) {
  const at = new Date(time);
  const clock = at.toLocaleTimeString('en-GB', { hour: '2-digit', minute: '2-digit' });
  return at.toDateString() === new Date().toDateString() ? clock : `${at.getDate()} ${monthNames[at.getMonth()].slice(0, 3)}, ${clock}`;
}
