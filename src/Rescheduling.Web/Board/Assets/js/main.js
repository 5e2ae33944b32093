import { startPage } from './files/start.js';
import { get } from './lib/api.js';
import { changeDetector, fill, h } from './lib/dom.js';
import { failure, loading, note } from './lib/parts.js';
import { partitionName } from './lib/words.js';
import { drawPanel, panel } from './panels/panel.js';
import { drawHeader, header } from './shell/header.js';
import { pages } from './shell/pages.js';
import { signIn } from './shell/sign-in.js';
import { drawToolbar, toolbar } from './shell/toolbar.js';
import { data } from './state/data.js';
import { follow } from './state/live.js';
import { shown } from './state/shown.js';
import { drawWith, redraw } from './state/updates.js';
import { view } from './state/view.js';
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
  const page = model.plans.length === 0 && view.page === 'timeline' ? startPage : pages[view.page];
  toolbar.hidden = model.plans.length === 0 || !pages[view.page].hasToolbar;
  if (pageChanged(status ? page : error)) fill(main, status ? page.element : notLoaded(error));
  document.title = `${pages[view.page].title} · Rescheduler`;
  if (!status) return;
  keepPreviewCurrent();
  const plan = shown();
  drawToolbar(view.page === 'timeline' ? plan.model : model);
  drawPanel(plan);
  page.draw(status, plan);
}

/** @type {(status: Status, error: string | null) => string | null} */
function troubleOf(status, error) {
  if (error) return `${error} This plan may be out of date; the board keeps trying.`;
  const failing = status.partitions.filter(partition => partition.failing).map(partitionName);
  return failing.length > 0 ? `Planning fails for ${failing.join(', ')}, so that plan may be out of date. The worker keeps trying; its log has the cause.` : null;
}

/** @type {(error: string | null) => HTMLElement} */
const notLoaded = error => (error ? failure('The plan cannot be loaded', error, follow) : loading('Loading the plan…'));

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
