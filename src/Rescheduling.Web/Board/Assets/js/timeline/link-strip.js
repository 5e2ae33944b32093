// Under the timeline while a linked task is selected: the legend of its links, and a way to each one that is out of sight.
import { fill, h } from '../lib/dom.js';
import { button } from '../lib/parts.js';
import { differsSign, svg } from './connector.js';

/** @import { Tie } from '../state/links.js' */
/** @import { Sighting } from './connectors.js' */

const mostButtons = 3;

/** @type {Record<string, string>} */
const places = { above: 'above', below: 'below', earlier: 'earlier', later: 'later', filtered: 'hidden by the filters' };

/** @type {(kind: string) => SVGElement} */
const line = kind => svg('path', { class: `line ${kind}`, d: 'M1 8h18' });
const arrow = () => [line('after'), svg('path', { class: 'head', d: 'M23 8l-6-4v8Z' })];

/** @type {{ label: string, applies: (tie: Tie) => boolean, sample: () => SVGElement[], blocks?: boolean }[]} */
const entries = [
  { label: 'Comes after', applies: tie => tie.timing === 'after', sample: arrow },
  {
    label: 'Runs during',
    applies: tie => tie.timing === 'during',
    sample: () => [line('during'), svg('circle', { class: 'head', cx: 20, cy: 8, r: 3 })],
  },
  { label: 'Never the same auditor', applies: tie => tie.differs, sample: () => [differsSign(16, 8)] },
  { label: 'Keeps a task out', applies: tie => tie.blocks, sample: () => [line('after')], blocks: true },
];

/**
 * @param {(task: TaskRef) => void} reveal
 * @returns {{ element: HTMLElement, show: (links: Sighting[]) => void }}
 */
export function linkStrip(reveal) {
  const element = h('div', { class: 'link-strip', hidden: true });

  /** @type {(link: Sighting) => HTMLElement} */
  const wayTo = ({ tie: { other }, where, auditors }) => {
    const label = `${other.task.id} (${auditors.join(', ') || 'unstaffed'})`;
    const look = { kind: `small ${where}`, name: `Show ${label}, ${places[where]}`, key: other.key };
    return button(label, () => reveal(other.ref), { ...look, icon: where === 'filtered' ? 'search' : 'arrow' });
  };

  /** @type {(links: Sighting[]) => void} */
  const show = links => {
    const unseen = links.filter(({ where }) => where !== 'seen');
    const used = entries.filter(entry => links.some(({ tie }) => entry.applies(tie)));
    element.hidden = links.length === 0;
    fill(element,
      h('ul', { 'aria-label': 'Legend of links' }, used.map(({ label, sample, blocks }) => h('li', {},
        svg('svg', { class: blocks ? 'connector blocks' : 'connector', 'aria-hidden': 'true' }, ...sample()), label))),
      unseen.length > 0 && h('div', { class: 'unseen' }, h('span', {}, 'Out of sight'), unseen.slice(0, mostButtons).map(wayTo),
        unseen.length > mostButtons && h('span', {}, `and ${unseen.length - mostButtons} more`)));
  };
  return { element, show };
}
