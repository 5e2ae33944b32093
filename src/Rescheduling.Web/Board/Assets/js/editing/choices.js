// What the forms offer to choose from, as values and labels.
import { capitalised, naturalOrder, partitionName } from '../lib/words.js';
import { data } from '../state/data.js';
import { partitionKey } from '../state/model.js';

/** @type {(choices: string[][]) => string[][]} */
const byLabel = choices => choices.sort((a, b) => naturalOrder(a[1], b[1]));

/** @type {(choices: string[][], chosen?: string) => string[][]} What is stated stays, even if the firm does not have it. */
export const including = (choices, chosen) =>
  (chosen === undefined || choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]]);

/** @type {() => string[][]} */
export const levels = () => data.model.levels.map(level => [level, level]);

/** @type {() => string[][]} */
export const offices = () =>
  byLabel([...data.model.offices.values()].map(({ id, region }) => [id, `${capitalised(id)} (${capitalised(region)})`]));

/** @type {() => string[][]} */
export const auditTypes = () => [...new Set(data.model.plans.map(plan => plan.auditType))].map(type => [type, capitalised(type)]);

/** @type {() => string[][]} */
export const teams = () => data.model.plans.map(plan => [partitionKey(plan), partitionName(plan)]);

/** @type {() => string[][]} */
export const clients = () => byLabel([...data.model.engagements.keys()].map(id => [id, data.model.clientName(id)]));

/** @type {() => string[][]} Those who have not left. */
export const people = () => byLabel([...data.model.auditors.values()]
  .filter(({ mock, lastDay }) => !mock && !(lastDay && data.status && lastDay < data.status.today))
  .map(({ id, level }) => [id, `${data.model.auditorName(id)} (${level})`]));
