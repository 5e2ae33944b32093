// A table of many buttons is one stop for Tab, and the arrow keys move within it.

/** @type {Record<string, [number, number]>} Rows and columns. */
const steps = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
  PageUp: [-10, 0], PageDown: [10, 0], Home: [0, -Infinity], End: [0, Infinity],
};

/**
 * @template Item
 * @param {ArrayLike<Item>} items
 * @param {number} index
 * @returns {Item}
 */
const nearest = (items, index) => items[Math.max(0, Math.min(items.length - 1, index))];

/**
 * @param {HTMLTableSectionElement} body Each of its cells holds one button, with a tabindex of -1.
 * @returns {HTMLTableSectionElement}
 */
export function withArrowKeys(body) {
  let stop = body.querySelector('button');
  stop?.setAttribute('tabindex', '0');
  body.addEventListener('focusin', ({ target }) => {
    stop?.setAttribute('tabindex', '-1');
    stop = /** @type {HTMLButtonElement} */ (target);
    stop.setAttribute('tabindex', '0');
  });
  body.addEventListener('keydown', event => {
    const [step, row] = [steps[event.key], stop?.closest('tr')];
    if (!stop || !row || !step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const column = [...row.querySelectorAll('button')].indexOf(stop);
    const nextRow = nearest(body.rows, row.sectionRowIndex + step[0]);
    nearest(nextRow.querySelectorAll('button'), column + step[1]).focus();
  });
  return body;
}
