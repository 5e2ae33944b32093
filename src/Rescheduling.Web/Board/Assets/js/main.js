import { attention, drawAttention } from './attention/attention.js';
import { get } from './lib/api.js';
import { changeDetector, fill, h } from './lib/dom.js';
import { empty, failure, loading, note } from './lib/parts.js';
import { partitionName } from './lib/words.js';
import { drawPanel, panel } from './panels/panel.js';
import { drawHeader, header } from './shell/header.js';
import { signIn } from './shell/sign-in.js';
import { drawToolbar, toolbar } from './shell/toolbar.js';
import { data } from './state/data.js';
import { follow } from './state/live.js';
import { shown } from './state/shown.js';
import { drawWith, redraw } from './state/updates.js';
import { view } from './state/view.js';
import { drawTimeline, timeline } from './timeline/timeline.js';
import { keepPreviewCurrent } from './what-if/draft.js';

const app = /** @type {HTMLElement} */ (document.getElementById('app'));
const outage = h('div', { class: 'outage' });
const main = h('main');
const workspace = h('div', { class: 'workspace' }, main, panel);
const [pageChanged, troubleChanged] = [changeDetector(), changeDetector()];

/** @returns {void} */
function draw() {
  const { session, status, error, model } = data;
  if (!session.signedIn) return;
  drawHeader();
  const trouble = status && troubleOf(status, error);
  if (troubleChanged(trouble)) fill(outage, trouble && note('danger', trouble));
  const page = !status ? error ?? 'loading' : model.plans.length === 0 && view.page === 'timeline' ? 'empty' : view.page;
  toolbar.hidden = model.plans.length === 0;
  if (pageChanged(page)) fill(main, content(page));
  document.title = `${view.page === 'timeline' ? 'Timeline' : 'Needs attention'} · Rescheduler`;
  if (!status) return;
  keepPreviewCurrent();
  const plan = shown();
  drawToolbar(page === 'timeline' ? plan.model : model);
  drawPanel(plan);
  if (page === 'timeline') drawTimeline(plan, status.today);
  if (page === 'attention') drawAttention(status);
}

/** @type {(status: Status, error: string | null) => string | null} */
function troubleOf(status, error) {
  if (error) return `${error} This plan may be out of date; the board keeps trying.`;
  const failing = status.partitions.filter(partition => partition.failing).map(partitionName);
  return failing.length > 0 ? `Planning fails for ${failing.join(', ')}, so that plan may be out of date. The worker keeps trying; its log has the cause.` : null;
}

/** @type {(page: string) => HTMLElement} */
function content(page) {
  switch (page) {
    case 'timeline': return timeline;
    case 'attention': return attention;
    case 'loading': return loading('Loading the plan…');
    case 'empty': return empty('timeline', 'No firm yet', 'Import your auditors and engagements from a workbook, CSV files or JSON. The first plan appears here by itself.',
      h('code', {}, 'rescheduler import firm.xlsx'));
    default: return failure('The plan cannot be loaded', page, follow);
  }
}

/** @returns {Promise<boolean>} Whether the reader is signed in. */
async function start() {
  // The timeline measures its labels, so it needs its font first.
  [data.session] = await Promise.all([get('session'), document.fonts.load('1em "Board Inter"', 'až').catch(() => null)]);
  if (data.session.signedIn) {
    fill(app, header, outage, toolbar, workspace);
    follow();
    redraw();
  }
  return data.session.signedIn;
}

/** @returns {void} */
function askForKey() {
  data.session.signedIn = false;
  follow();
  fill(app, signIn(start));
}

/** @type {() => Promise<unknown>} */
const open = () => start().then(signedIn => signedIn || askForKey(), error => fill(app, failure('The board cannot be opened', error, open)));

addEventListener('signedout', () => data.session.signedIn && askForKey());
drawWith(draw);
open();
