import { h } from '../lib/dom.js';

/** @type {import('../shell/pages.js').Page} */
export const freePage = { element: h('div'), draw: () => {} };
