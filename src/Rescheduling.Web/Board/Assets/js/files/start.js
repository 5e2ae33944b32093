import { h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { data } from '../state/data.js';
import { downloadButton, saveTemplate } from './download.js';
import { dropZone } from './drop-zone.js';
import { uploadPage } from './upload-page.js';

/** @import { Child } from '../lib/dom.js' */

/** @type {(place: number, title: string, text: string, action: Child) => HTMLElement} */
const step = (place, title, text, action) => h('li', { class: 'card file-card' },
  h('h3', {}, h('span', { class: 'step' }, place), title), h('p', {}, text), action);

/** @returns {HTMLElement} */
const templateOffer = () => h('div', { class: 'file-zone' },
  h('span', { class: 'state-icon' }, icon('file')),
  h('b', {}, 'firm.xlsx'),
  downloadButton('Download the template', saveTemplate),
  h('p', { class: 'hint' }, 'Four sheets are enough: levels, auditors, engagements and tasks.'));

/** What the board shows while it has no firm. */
export const startPage = uploadPage(() => [data.session], () => h('div', { class: 'start' },
  h('h2', {}, 'No firm yet'),
  h('p', { class: 'muted' }, 'Bring in your auditors and engagements. The first plan then appears here by itself.'),
  h('ol', {},
    step(1, 'Fill in the template', 'It holds a small firm. Replace its rows with yours; the first sheet explains the others.',
      templateOffer()),
    step(2, 'Upload it', 'You see any problems by sheet and cell, and what it holds, before anything is stored.', dropZone()))));
