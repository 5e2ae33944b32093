// Keeps the causes of the listed versions current: a statement may be cancelled long after the version that it caused.
import { request } from '../lib/api.js';
import { changeDetector } from '../lib/dom.js';
import { data } from '../state/data.js';
import { redraw } from '../state/updates.js';

/** The most that the route takes. */
const mostCauses = 1000;

/** While events pour in, the worker is asked no more often than this. */
const pause = 500;

const arrivalChanged = changeDetector();
let isLoading = false;

/** @returns {Promise<void>} */
export async function keepCausesCurrent() {
  if (isLoading || !arrivalChanged(data.status?.lastArrival)) return;
  const statements = data.versions.flatMap(version => version.causes).filter(cause => cause.event).slice(0, mostCauses);
  if (statements.length === 0) return;
  isLoading = true;
  const names = statements.map(({ report }) => ({ source: report.source, id: report.id }));

  // The board reports an outage by itself, and the next event tries again.
  /** @type {HistoryEntry[]} */
  const entries = await request('POST', 'api/board/history/entries', names).catch(() => []);
  const byArrival = new Map(entries.map(entry => [entry.report.arrival, entry]));
  /** @type {(cause: HistoryEntry) => HistoryEntry} */
  const current = cause => byArrival.get(cause.report.arrival) ?? cause;
  if (statements.some(cause => JSON.stringify(cause.since) !== JSON.stringify(current(cause).since))) {
    data.versions = data.versions.map(version => ({ ...version, causes: version.causes.map(current) }));
    redraw();
  }
  await new Promise(resolve => setTimeout(resolve, pause));
  isLoading = false;
  redraw();
}
