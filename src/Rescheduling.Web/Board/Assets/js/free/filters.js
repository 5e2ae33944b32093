// The week and the filters of the page. The toolbar has the team.
import { dateOf, dayOf, mondayOf } from '../lib/dates.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { button, field, iconButton, options } from '../lib/parts.js';
import { naturalOrder } from '../lib/words.js';
import { data } from '../state/data.js';
import { go, view } from '../state/view.js';

/** @type {() => string} The day that was picked, or else today. */
const chosenDay = () => dateOf(dayOf(view.week || (data.status?.today ?? '')));

/** @type {() => string} */
export const chosenMonday = () => dateOf(mondayOf(dayOf(chosenDay())));

/** @type {(weeks: number) => void} */
const moveBy = weeks => go({ week: dateOf(dayOf(chosenMonday()) + 7 * weeks) });

// A date is reported at each digit of its year, so the limits keep half-typed ones out.
const day = h('input', { type: 'date', min: '1900-01-01', max: '2199-12-31', required: true, onchange: pickDay });
const hours = h('input', { type: 'number', min: 0, max: 168, step: 1, placeholder: 'Any', oninput: pickHours });
const level = h('select', { onchange: () => go({ level: level.value }) });
const skill = h('select', { onchange: () => go({ skill: skill.value }) });
const skillField = field('Skill', skill);
const [choicesChanged, dayChanged, hoursChanged] = Array.from({ length: 3 }, changeDetector);

export const filters = h('div', { class: 'free-filters' },
  h('div', { class: 'fields' },
    field('Week of', day),
    h('div', { class: 'free-steps' },
      iconButton('chevron', 'Previous week', () => moveBy(-1)),
      iconButton('chevron', 'Next week', () => moveBy(1))),
    button('This week', () => go({ week: '' }))),
  h('div', { class: 'fields' }, field('Free hours, at least', hours), field('Level', level), skillField));

/** @returns {void} */
function pickDay() {
  if (day.validity.valid) go({ week: day.value }, { replace: true });
}

/** @returns {void} */
function pickHours() {
  if (hours.validity.valid) go({ hours: hours.value && String(hours.valueAsNumber) }, { replace: true });
}

/** @returns {void} */
export function drawFilters() {
  if (choicesChanged(data.model, view.level, view.skill)) drawChoices();
  if (dayChanged(chosenDay()) && day.value !== chosenDay()) day.value = chosenDay();
  if (hoursChanged(view.hours) && hours.value !== view.hours) hours.value = view.hours;
}

/**
 * A level or skill that only the address names is listed too, or it would filter unseen.
 * @returns {void}
 */
function drawChoices() {
  const held = [...data.model.people.values()].flatMap(person => person?.posts ?? []).flatMap(post => post.skills);
  /** @type {(names: string[], chosen: string) => string[][]} */
  const choices = (names, chosen) => [...new Set([...names, chosen])].filter(Boolean).map(name => [name, name]);
  fill(level, options([['', 'All levels'], ...choices(data.model.levels.toReversed(), view.level)], view.level));
  fill(skill, options([['', 'Any skill'], ...choices(held.sort(naturalOrder), view.skill)], view.skill));
  skillField.hidden = skill.options.length === 1;
}
