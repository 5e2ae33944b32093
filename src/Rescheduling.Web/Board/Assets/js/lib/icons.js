const svgNamespace = 'http://www.w3.org/2000/svg';

/** Outlines on a grid of 16. */
const paths = {
  above: 'M8 4.5 12 11.5H4Z',
  alert: 'M8 2.2 14.3 13.3H1.7ZM8 6.5v3M8 11.4v.1',
  arrow: 'M3 8h10M9.5 4.5 13 8l-3.5 3.5',
  below: 'M8 11.5 4 4.5h8Z',
  calendar: 'M2.5 3.5h11v10h-11ZM2.5 6.5h11M5.5 2v2.5M10.5 2v2.5',
  changed: 'M8 3.8 12.2 8 8 12.2 3.8 8Z',
  check: 'M3 8.5 6.5 12 13 4.5',
  chevron: 'M6 3.5 10.5 8 6 12.5',
  clock: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2ZM8 4.8V8l2.2 1.4',
  close: 'M4 4l8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8ZM10.5 3V2.5h-8v8H3',
  download: 'M8 2.5v8M4.5 7.5 8 11l3.5-3.5M2.5 13.5h11',
  edit: 'M2.5 13.5 3.2 10.5 11 2.7l2.3 2.3-7.8 7.8ZM9.5 4.2l2.3 2.3',
  file: 'M3.5 2h6l3 3v9h-9ZM9 2v3.5h3.5',
  flask: 'M5.5 2h5M6.5 2v4.2L2.8 12.6a.9.9 0 0 0 .8 1.4h8.8a.9.9 0 0 0 .8-1.4L9.5 6.2V2M4.5 10h7',
  hire: 'M6.5 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5ZM2 13.5c.3-2.3 2-3.5 4.5-3.5 1 0 1.8.2 2.5.6M12.5 9v5M10 11.5h5',
  list: 'M5.5 4h8M5.5 8h8M5.5 12h8M2.5 4v.1M2.5 8v.1M2.5 12v.1',
  lock: 'M3.5 7h9v6.5h-9ZM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  pin: 'M5.5 2h5M6.3 2v4L4 9.5h8L9.7 6V2M8 9.5V14',
  plus: 'M8 3v10M3 8h10',
  print: 'M4.5 6V2.5h7V6M4.5 11.5h-2V6h11v5.5h-2M4.5 9.5h7v4h-7Z',
  replan: 'M13 8a5 5 0 1 1-1.7-3.8M11.8 1.8v3h-3',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.3 10.3 14 14',
  send: 'M14 2 2 6.8l4.8 2.4L9.2 14ZM14 2 6.8 9.2',
  swap: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10M8.5 10.5 11 13l2.5-2.5',
  timeline: 'M2 4h7M6 8h8M3.5 12h6',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H6',
  upload: 'M8 11V3M4.5 6 8 2.5 11.5 6M2.5 13.5h11',
};

/** @typedef {keyof typeof paths} IconName */

/**
 * @param {IconName} name
 * @returns {SVGElement}
 */
export function icon(name) {
  const svg = document.createElementNS(svgNamespace, 'svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('class', `icon icon-${name}`);
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(svgNamespace, 'path')).setAttribute('d', paths[name]);
  return svg;
}
