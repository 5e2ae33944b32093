import { h } from '../lib/dom.js';

/** @type {import('../shell/pages.js').Page} */
export const historyPage = { element: h('div'), draw: () => {} };
