import { changeDetector, fill, h } from '../lib/dom.js';
import { takingDrops } from './drop-zone.js';
import { review } from './review.js';
import { upload } from './upload.js';

/** @import { Child } from '../lib/dom.js' */

/**
 * A page that takes uploads, and gives way to one while it is under review.
 * @param {() => unknown[]} inputsOf What its own content depends on.
 * @param {() => Child} contentOf
 * @returns {import('../shell/pages.js').Page}
 */
export function uploadPage(inputsOf, contentOf) {
  const content = h('div', { class: 'files-content' });
  const element = takingDrops(h('div', { class: 'files' }, content));
  const inputsChanged = changeDetector();
  const draw = () => {
    const part = upload ? review(upload) : content;
    if (inputsChanged(...inputsOf())) fill(content, contentOf());
    if (element.firstChild === part) return;
    fill(element, part);
    /** @type {HTMLElement | null} */ (content.querySelector('[data-key="choose"]'))?.focus();
  };
  return { element, draw };
}
