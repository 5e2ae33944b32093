// The parts of an auditor's panel that only some firms use: skills, postings, workload targets and oversight.
import { boardOnlyBadge } from '../files/board-only.js';
import { dateRange } from '../lib/dates.js';
import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, paged } from '../lib/parts.js';
import { postingInWords, skillsInWords } from '../lib/posting-words.js';
import { hoursMissed, progressOf, signOf, verdictOn } from '../lib/targets.js';
import { capitalised, number, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { newEvent } from '../state/events.js';
import { overlaps, personIn, postOn } from '../state/people.js';
import { termsOf } from '../state/postings.js';
import { tryOut } from '../what-if/draft.js';

/** @type {(main: string, aside: string) => HTMLElement} */
const twoLines = (main, aside) => h('div', { class: 'grow two-lines' }, main, h('small', {}, aside));

/** @type {(title: string, ...body: import('../lib/dom.js').Child[]) => HTMLElement} */
const section = (title, ...body) => h('section', { 'aria-label': title }, h('h3', {}, title), body);

/** @type {(auditor: Auditor, today: string) => HTMLElement | null} */
export function skillsAndPostings({ id, postings = [] }, today) {
  const skills = postOn(data.model.people.get(id), today)?.skills ?? [];
  const coming = postings.filter(posting => overlaps(posting, today)).sort((a, b) => a.from.localeCompare(b.from));
  if (skills.length + coming.length === 0) return null;
  return section('Skills and postings',
    skills.length > 0 && h('p', {}, `Has ${skillsInWords(skills)}.`),
    h('ul', { class: 'lines' }, coming.map(posting => postingLine(id, posting))));
}

/** @type {(auditorId: string, posting: Posting) => HTMLElement} */
function postingLine(auditorId, posting) {
  const words = capitalised(postingInWords(termsOf(posting, auditorId, data.model)).replace(/^is /, ''));
  const days = dateRange(posting.from, posting.to);
  const cancel = () => tryOut(newEvent('PostingCancelled', { auditorId, id: posting.id }));
  return h('li', {}, twoLines(words, days), boardOnlyBadge('posting', auditorId, posting.id),
    button('Cancel…', cancel, { kind: 'quiet small', name: `Cancel: ${words}, ${days}` }));
}

/** @type {(id: string) => HTMLElement | null} */
export function workload(id) {
  const targets = data.model.plans.flatMap(plan => (personIn(plan, id)?.targets ?? []).map(target => ({ plan, target })));
  if (targets.length === 0) return null;
  const changesTeam = (data.model.people.get(id)?.stints.length ?? 0) > 1;
  return section('Hours against target',
    h('p', { class: 'hint' }, 'A target counts the tasks whose phase begins in its period.'),
    h('ul', { class: 'lines' }, targets.map(({ plan, target }) => h('li', {},
      twoLines(progressOf(target), `${dateRange(target.from, target.to)}${changesTeam ? `, in ${partitionName(plan)}` : ''}`),
      h('span', { class: ['verdict', hoursMissed(target) > 0 && 'missed'] }, icon(signOf(target)), verdictOn(target))))));
}

/** @type {(id: string, today: string) => HTMLElement | null} */
export function oversight(id, today) {
  const duties = [...data.model.engagements.values()].flatMap(engagement => (engagement.oversight ?? [])
    .filter(duty => duty.auditorId === id)
    .flatMap(duty => engagement.phases.filter(phase => phase.id === duty.phase && phase.to >= today)
      .map(phase => ({ client: data.model.clientName(engagement.id), phase, hours: duty.hoursPerDay }))));
  if (duties.length === 0) return null;
  duties.sort((a, b) => a.phase.from.localeCompare(b.phase.from));
  return section('Oversight', paged(h('ul', { class: 'lines' }), duties, ({ client, phase, hours }) => h('li', {},
    twoLines(`${client}, ${phase.id}`, dateRange(phase.from, phase.to)), h('small', {}, `${number(hours)} h a day`)), 5));
}
