import { get, messageOf } from '../lib/api.js';
import { catchUp, data } from './data.js';
import { redraw } from './updates.js';

/** @type {EventSource | null} */
let stream = null;
let retry = 0;
let retryIn = 2000;

/**
 * Follows the worker's status while the page is signed in and can be seen. A browser allows a site only six
 * connections, so a hidden tab gives its own back. Each connection begins with the whole status, so nothing is missed.
 * @returns {void}
 */
export function follow() {
  stream?.close();
  clearTimeout(retry);
  if (!data.session.signedIn || (document.hidden && data.status)) return;
  stream = new EventSource('api/board/live');
  stream.addEventListener('status', event => {
    data.connected = true;
    retryIn = 100;
    catchUp(JSON.parse(event.data));
  });
  stream.addEventListener('error', async () => {
    stream?.close();
    data.connected = false;
    retry = setTimeout(follow, retryIn);
    retryIn = 2000;
    // A stream's failure has no cause attached. A plain request tells an outage from an ended session.
    data.error = await get('api/partitions').then(() => null, messageOf);
    redraw();
  });
}

document.addEventListener('visibilitychange', follow);
