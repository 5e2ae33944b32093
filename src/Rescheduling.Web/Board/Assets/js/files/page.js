import { h } from '../lib/dom.js';

/** @type {import('../shell/pages.js').Page} */
export const filesPage = { element: h('div'), draw: () => {} };
