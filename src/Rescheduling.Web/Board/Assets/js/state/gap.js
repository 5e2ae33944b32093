// The proven gap of the plans on show. The worker works it out, so that the board agrees with its other reports.
import { request } from '../lib/api.js';
import { redraw } from './updates.js';

const RETRY_MILLISECONDS = 3000;

/** @type {{ question: string, gap: number | null }} */
let latest = { question: '', gap: null };

/**
 * @param {Plan[]} plans
 * @returns {number | null} Null until the worker has answered, which redraws the page.
 */
export function gapOf(plans) {
  const costs = plans.map(({ schedule }) => ({ cost: schedule.cost, lowerBound: schedule.lowerBound }));
  const question = JSON.stringify(costs);
  if (question !== latest.question) {
    latest = { question, gap: null };
    ask(costs, latest);
  }
  return latest.gap;
}

/** @type {(costs: Pick<Schedule, 'cost' | 'lowerBound'>[], asked: typeof latest) => Promise<void>} */
async function ask(costs, asked) {
  try {
    asked.gap = (await request('POST', 'api/board/gap', costs)).gap;
  } catch {
    // Forgetting the question makes the next drawing ask it again.
    await new Promise(resolve => setTimeout(resolve, RETRY_MILLISECONDS));
    asked.question = '';
  }
  redraw();
}
