// Follows a mouse or pen from a press to its release, once a frame, and scrolls at the edges. A finger scrolls the timeline instead.

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ begin: () => void, moveTo: (point: Point) => void, end: (isDropped: boolean) => void }} Drag */

const slackInPixels = 5;
const edgeInPixels = 36;

/**
 * @param {PointerEvent} press
 * @param {{ element: HTMLElement, trackBox: () => DOMRect }} grid
 * @param {Drag} drag It begins only once the pointer has really moved, so that a click stays a click.
 * @returns {() => void} Lets go of the pointer without a drop.
 */
export function followPointer(press, grid, drag) {
  const listening = new AbortController();
  const { signal } = listening;
  let point = { x: press.clientX, y: press.clientY };
  let [frame, hasBegun] = [0, false];

  const eachFrame = () => {
    const box = grid.trackBox();
    grid.element.scrollBy(push(point.x, box.left, box.right), push(point.y, box.top, box.bottom));
    drag.moveTo(point);
    frame = requestAnimationFrame(eachFrame);
  };
  /** @type {(isDropped: boolean) => void} */
  const finish = isDropped => {
    if (signal.aborted) return;
    listening.abort();
    cancelAnimationFrame(frame);
    if (!hasBegun) return;
    if (isDropped) drag.moveTo(point);
    drag.end(isDropped);
  };

  addEventListener('pointermove', event => {
    point = { x: event.clientX, y: event.clientY };
    if (hasBegun || Math.hypot(point.x - press.clientX, point.y - press.clientY) < slackInPixels) return;
    hasBegun = true;

    // The click that follows the release then goes to the grid, and opens nothing.
    grid.element.setPointerCapture(press.pointerId);
    drag.begin();
    eachFrame();
  }, { signal });
  addEventListener('pointerup', () => finish(true), { signal });
  addEventListener('pointercancel', () => finish(false), { signal });
  return () => finish(false);
}

/**
 * Pixels to scroll in this frame: more, the further the pointer is into an edge.
 * @type {(at: number, start: number, end: number) => number}
 */
function push(at, start, end) {
  const depth = Math.max(0, at - end + edgeInPixels) - Math.max(0, start + edgeInPixels - at);
  return Math.trunc(Math.max(-edgeInPixels, Math.min(edgeInPixels, depth)) / 2);
}
