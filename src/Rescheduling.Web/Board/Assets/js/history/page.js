// Every event, newest first, a page at a time. The page that is shown is fetched again whenever the worker has news.
import { get } from '../lib/api.js';
import { changeDetector, fill, h } from '../lib/dom.js';
import { icon } from '../lib/icons.js';
import { button, empty, failure, loading, options } from '../lib/parts.js';
import { data } from '../state/data.js';
import { redraw } from '../state/updates.js';
import { go, view } from '../state/view.js';
import { entryRow, sourceName } from './entry-row.js';

const longestSearch = 200;

/** While events pour in, or the reader types, the worker is asked no more often than this. */
const pause = 300;

/** @type {number[]} For each page that the reader has left for an earlier one, the arrival of its last event. */
let turned = [];
/** @type {string[]} */
let sources = [];
/** @type {{ page?: HistoryPage, error?: unknown }} */
let answer = {};
let isLoading = false;
let attempts = 0;

const searchLabel = 'Find a person, client or note';
const search = h('input', {
  type: 'search', maxlength: longestSearch, placeholder: searchLabel, 'aria-label': searchLabel,
  oninput: () => go({ q: search.value }, { replace: true }),
});
const source = h('select', { 'aria-label': 'Source', onchange: redraw });
const heading = h('h2', { id: 'history-title', tabindex: -1 }, 'History');
const results = h('div');
const element = h('div', { class: 'history' }, h('section', { class: 'card', 'aria-labelledby': 'history-title' },
  h('header', {}, heading, h('p', { class: 'hint grow' }, 'Every event, newest first, whether or not it moved anybody.'),
    h('div', { class: 'search' }, icon('search'), search), source),
  results));

const [filterChanged, newsChanged, sourcesChanged, answerChanged] = Array.from({ length: 4 }, changeDetector);

/** @type {import('../shell/pages.js').Page} */
export const historyPage = { element, draw };

/** @type {(status: Status) => void} */
function draw(status) {
  if (search.value !== view.q) search.value = view.q;
  if (filterChanged(view.q, source.value)) turned = [];
  if (!isLoading && newsChanged(status, view.q, source.value, turned.at(-1), attempts)) load();
  if (sourcesChanged(sources.join('\n'))) {
    fill(source, options([['', 'All sources'], ...sources.map(name => [name, sourceName(name)])], source.value));
  }
  if (answerChanged(answer, data.model)) fill(results, content());
}

/** @returns {Promise<void>} */
async function load() {
  isLoading = true;
  const query = { q: view.q, source: source.value, ...(turned.length > 0 && { before: turned.at(-1) }) };
  try {
    /** @type {HistoryPage} */
    const page = await get('api/board/history', query);
    const hasNewSource = page.entries.some(({ report }) => report.status !== 'rejected' && !sources.includes(report.source ?? ''));
    if (hasNewSource) sources = await get('api/board/history/sources');
    answer = { page };
  } catch (error) {
    answer = { error };
  }
  redraw();
  await new Promise(resolve => setTimeout(resolve, pause));
  isLoading = false;
  redraw();
}

/** @returns {import('../lib/dom.js').Child} */
function content() {
  const { page, error } = answer;
  if (error) return failure('The history cannot be loaded', error, retry);
  if (!page) return loading('Loading the history…');
  if (page.entries.length === 0) {
    return view.q || source.value
      ? empty('search', 'No event matches', 'Search for a person, a client, a sender or the words of a note. Imports are listed by source.')
      : empty('list', 'Nothing has happened yet', 'Imports, edits and what HR and CRM send are listed here as they come.');
  }
  const headings = ['When', 'What happened', 'From', 'What followed'].map(title => h('th', {}, title));
  const head = h('thead', {}, h('tr', {}, headings, h('td')));
  return [h('table', { class: 'list' }, head, h('tbody', {}, page.entries.map(entryRow))), pager(page)];
}

/** @type {(page: HistoryPage) => HTMLElement | false} */
function pager({ entries, hasEarlier }) {
  /** @type {(to: number[]) => () => void} */
  const turn = to => () => {
    turned = to;
    heading.focus();
    redraw();
  };
  const last = entries[entries.length - 1].report.arrival;
  return (hasEarlier || turned.length > 0) && h('footer', { class: 'actions' },
    turned.length > 1 && button('Newest', turn([])),
    turned.length > 0 && button('Newer', turn(turned.slice(0, -1))),
    hasEarlier && button('Earlier', turn([...turned, last])));
}

/** @returns {void} */
function retry() {
  attempts++;
  redraw();
}
