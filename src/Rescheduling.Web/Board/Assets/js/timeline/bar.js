// One piece of work on the timeline. Each state has a shape or an icon as well as a colour.
import { dateRange, dayOf } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { number, whyUnstaffed } from '../lib/words.js';
import { taskKey } from '../state/model.js';
import { postFor } from '../state/people.js';
import { hueOf, labelFor, widthOf } from './labels.js';
import { laneHeight, laneTop } from './rows.js';
import { withTip } from './tip.js';

/** @import { IconName } from '../lib/icons.js' */
/** @import { Model } from '../state/model.js' */
/** @import { Bar, Row } from './rows.js' */
/** @import { Scale } from './scale.js' */

/**
 * @param {Bar} bar
 * @param {Row} row
 * @param {Model} model
 * @param {Scale} scale
 * @returns {HTMLElement}
 */
export function barElement(bar, row, model, scale) {
  const client = model.clientName(bar.ref.engagementId);
  const person = bar.work ? model.auditorName(bar.work.auditorId) : 'Unstaffed';
  const marks = marksOf(bar, model, scale.today);
  const width = (dayOf(bar.end) - dayOf(bar.start) + 1) * scale.day;
  const icons = marks.flatMap(mark => mark.icon ?? []).slice(0, Math.floor((width - 2) / 15));
  const { text, spare } = labelFor(model, row.kind === 'engagement' ? person : client, width - icons.length * 15);
  const hours = bar.work?.hours ?? bar.info?.task.hours ?? 0;
  const lines = [`${client}, ${bar.ref.taskId}`, `${person}, ${dateRange(bar.start, bar.end)}, ${number(hours)} h`, ...marks.map(mark => mark.text)];
  const taskId = spare > widthOf(bar.ref.taskId) + 6 ? bar.ref.taskId : '';
  return withTip(lines, h('button', {
    type: 'button',
    tabindex: -1,
    class: ['bar', (!text || spare < 0) && 'narrow', width > 300 && 'wide', ...marks.map(mark => mark.name)],
    style: { ...scale.span(bar.start, bar.end), top: `${laneTop[row.kind] + bar.lane * laneHeight}px`, '--hue': hueOf(model, bar.ref.engagementId) },
    'data-key': bar.key,
    'data-task': taskKey(bar.ref),
    'aria-label': nameWith(`${text} ${taskId}`.trim(), lines.join('; ')),
  }, h('span', { class: 'bar-text' }, icons.map(icon), text && h('b', {}, text), taskId && [' ', h('small', {}, taskId)])));
}

/**
 * Someone who steers by voice says the words that they see, so these must be in the name.
 * @type {(visible: string, description: string) => string}
 */
const nameWith = (visible, description) =>
  (description.replaceAll(',', '').startsWith(visible) ? description : `${visible}: ${description}`);

/** @type {(bar: Bar, model: Model, today: string) => { name: string, text: string, icon?: IconName }[]} */
function marksOf({ kind, work, info, change }, model, today) {
  if (kind === 'former') return [{ name: 'former', text: `Was here. ${change?.why}` }];
  const auditor = work && model.auditors.get(work.auditorId);
  /** @type {ReturnType<typeof marksOf>} */
  const marks = [];
  if (!work) marks.push({ name: 'unstaffed', icon: 'alert', text: whyUnstaffed(info?.unstaffed) });
  if (work && change) marks.push({ name: 'changed', icon: 'changed', text: `Changed. ${change.why}` });
  if (info?.pin || info?.task.requiredAuditor || info?.task.requiredStart) marks.push({ name: 'pinned', icon: 'pin', text: info.pin ? 'Pinned' : 'Fixed by the engagement' });
  if (work && work.start < today && !auditor?.mock) marks.push({ name: 'settled', icon: 'lock', text: work.end < today ? 'Settled: finished' : 'Settled: under way' });
  const level = work && info && postFor(info, work.auditorId)?.level;
  if (level && level !== info.task.level) marks.push({ name: 'substitution', icon: 'swap', text: `${level} standing in for ${info.task.level}` });
  if (auditor?.mock) marks.push({ name: 'mock', icon: 'hire', text: 'Needs a hire' });
  return marks;
}
