// The page is a function of the URL and the data. Whatever changes either asks for one redraw.

/** @type {() => void} */
let draw = () => {};
let asked = false;

/** @type {(redraw: () => void) => void} */
export const drawWith = redraw => { draw = redraw; };

/** @returns {void} */
export function redraw() {
  if (asked) return;
  asked = true;
  queueMicrotask(() => {
    asked = false;
    draw();
  });
}
