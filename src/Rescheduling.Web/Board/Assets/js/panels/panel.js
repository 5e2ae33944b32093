// The panel beside the page. Each kind of content says what it depends on, and is drawn again only when that changes.
import { changeDetector, fill, h } from '../lib/dom.js';
import { iconButton } from '../lib/parts.js';
import { data } from '../state/data.js';
import { go, view } from '../state/view.js';
import { grid } from '../timeline/timeline.js';
import { whatIfPanel } from '../what-if/panel.js';
import { auditorPanel } from './auditor.js';
import { changesPanel } from './changes.js';
import { engagementPanel } from './engagement.js';
import { heldPanel } from './held.js';
import { taskPanel } from './task.js';

/** @import { Shown } from '../state/shown.js' */
/** @typedef {{ title: string, subtitle: string, body: HTMLElement, draw: (shown: Shown) => void }} Content */

/** @type {Record<string, () => Content>} */
const kinds = {
  changes: changesPanel, held: heldPanel, task: taskPanel, engagement: engagementPanel, auditor: auditorPanel, 'what-if': whatIfPanel,
};

export const panel = h('aside', { class: 'panel', hidden: true, 'aria-labelledby': 'panel-title' });
const subjectChanged = changeDetector();

/** @type {Content | undefined} */
let content;
let isFirstDrawing = true;

/** @type {(shown: Shown) => void} */
export function drawPanel(shown) {
  const kind = data.model.plans.length > 0 ? view.panel : 'none';
  if (subjectChanged(kind, view.engagement, view.task, view.auditor)) {
    content = kinds[kind]?.();
    panel.hidden = !content;
    const title = h('h2', { id: 'panel-title', tabindex: -1 }, content?.title);
    fill(panel, content && [h('header', {}, h('div', {}, title, h('p', {}, content.subtitle)), iconButton('close', 'Close the panel', close)), content.body]);

    // After the timeline has been drawn, since that keeps the focus if it has it.
    if (content && !isFirstDrawing) queueMicrotask(() => title.focus());
  }
  isFirstDrawing = false;
  content?.draw(shown);
}

/** @returns {void} */
function close() {
  go({ panel: 'none' });
  grid.focus();
}

addEventListener('keydown', event => {
  const isEditing = event.target instanceof Element && event.target.matches('input, select');
  if (event.key === 'Escape' && !panel.hidden && !isEditing) close();
});
