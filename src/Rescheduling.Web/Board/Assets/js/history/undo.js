/** @type {() => HTMLElement | null} */
export const undoButton = () => null;
