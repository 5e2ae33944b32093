import { h } from '../lib/dom.js';
import { button } from '../lib/parts.js';
import { data } from '../state/data.js';
import { partitionKey } from '../state/model.js';
import { view } from '../state/view.js';
import { downloadButton, savePlan } from './download.js';
import { askWhatToPrint } from './print-dialog.js';

/**
 * For the timeline's toolbar. They follow its filters by themselves, so they need no redrawing.
 * @returns {HTMLElement}
 */
export function takeAwayButtons() {
  const saveChosenTeam = () => savePlan(data.model.plans.find(plan => partitionKey(plan) === view.partition));
  const buttons = [
    downloadButton('', saveChosenTeam, { name: 'Download the plan as a workbook' }),
    button('', askWhatToPrint, { icon: 'print', name: 'Print the plan' }),
  ];
  buttons.forEach(element => element.setAttribute('title', element.ariaLabel ?? ''));
  return h('div', { class: 'take-away' }, buttons);
}
