import { h } from '../lib/dom.js';
import { empty } from '../lib/parts.js';

/** @type {import('../shell/pages.js').Page} What the board shows while it has no firm. */
export const startPage = {
  element: empty('timeline', 'No firm yet', 'Import your auditors and engagements. The first plan appears here by itself.',
    h('code', {}, 'rescheduler import firm.xlsx')),
  draw: () => {},
};
