// How bars tell clients and people apart in little room: a hue for each client, and ever shorter forms of a name.
import { initials } from '../lib/words.js';

/** @import { Model } from '../state/model.js' */

// Cool hues only: amber means changed, and red means unstaffed.
const hues = [168, 262, 340, 128, 218, 302];

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));
ruler.font = '560 11.5px "Board Inter", system-ui, sans-serif';

/**
 * Labels are measured rather than clipped: a clip on every bar makes scrolling much slower. Hinting may widen text a little.
 * @type {(text: string) => number}
 */
export const widthOf = text => ruler.measureText(text).width * 1.04;

/** @type {WeakMap<Model, { hues: Map<string, number>, wordUses: Map<string, number> }>} */
const known = new WeakMap();

/** @type {(model: Model, engagementId: string) => number} */
export const hueOf = (model, engagementId) => indexOf(model).hues.get(engagementId) ?? hues[0];

/**
 * The name, else its first word that others do not share ("Bluefin", or "e12" of "Client e12"), else its initials.
 * @param {Model} model
 * @param {string} name
 * @param {number} width In pixels.
 * @returns {{ text: string, spare: number }} The text is empty if nothing fits.
 */
export function labelFor(model, name, width) {
  const words = name.split(/\s+/);
  const word = words.find(candidate => (indexOf(model).wordUses.get(candidate) ?? 0) <= 1) ?? words[0];
  const shortest = /\d/.test(word) ? word : initials(name);
  const text = [name, word].find(form => widthOf(form) + 10 <= width) ?? (widthOf(shortest) * 0.85 + 4 <= width ? shortest : '');
  return { text, spare: width - widthOf(text) - 10 };
}

/** @type {(model: Model) => { hues: Map<string, number>, wordUses: Map<string, number> }} */
function indexOf(model) {
  let index = known.get(model);
  if (!index) {
    const names = [...[...model.engagements.keys()].map(model.clientName), ...[...model.auditors.keys()].map(model.auditorName)];
    const uses = Map.groupBy(names.flatMap(name => name.split(/\s+/)), word => word);
    index = { hues: new Map(model.plans.flatMap(huesOf)), wordUses: new Map([...uses].map(([word, all]) => [word, all.length])) };
    known.set(model, index);
  }
  return index;
}

/**
 * Each client takes the least used hue, starting from one that its id decides, so that a new client recolours few others.
 * @type {(plan: Plan) => [string, number][]}
 */
function huesOf(plan) {
  const uses = hues.map(() => 0);
  return plan.firm.engagements.map(({ id }) => {
    let choice = [...id].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 9973, 0) % hues.length;
    while (uses[choice] > Math.min(...uses)) choice = (choice + 1) % hues.length;
    uses[choice]++;
    return [id, hues[choice]];
  });
}
