// The board's pages, in the order of their tabs.
import { attention, drawAttention } from '../attention/attention.js';
import { filesPage } from '../files/page.js';
import { freePage } from '../free/page.js';
import { historyPage } from '../history/page.js';
import { drawTimeline, timeline } from '../timeline/timeline.js';

/** @import { IconName } from '../lib/icons.js' */
/** @import { Shown } from '../state/shown.js' */
/** @typedef {{ element: HTMLElement, draw: (status: Status, shown: Shown) => void }} Page It is drawn at every change while it is open. */

/** @type {Record<string, Page & { title: string, icon: IconName, hasToolbar: boolean }>} */
export const pages = {
  timeline: {
    title: 'Timeline', icon: 'timeline', hasToolbar: true, element: timeline, draw: (status, shown) => drawTimeline(shown, status.today),
  },
  free: { title: 'Who is free', icon: 'calendar', hasToolbar: true, ...freePage },
  attention: { title: 'Needs attention', icon: 'alert', hasToolbar: true, element: attention, draw: drawAttention },
  history: { title: 'History', icon: 'list', hasToolbar: false, ...historyPage },
  files: { title: 'Files', icon: 'file', hasToolbar: false, ...filesPage },
};
