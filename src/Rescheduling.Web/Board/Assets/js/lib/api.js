/** A failed request, with a message for the reader. A status of 0 means that the worker did not answer. */
export class RequestError extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/** @type {(path: string, query?: Record<string, string | number>) => Promise<any>} */
export const get = (path, query) => request('GET', query ? `${path}?${new URLSearchParams(/** @type {any} */ (query))}` : path);

/**
 * @param {string} method
 * @param {string} path Relative, so that the board works under a proxy's prefix.
 * @param {unknown} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function request(method, path, body, signal) {
  const headers = { Accept: 'application/json', ...(method === 'GET' ? {} : { 'Content-Type': 'application/json' }) };
  const response = await fetch(path, { method, headers, body: JSON.stringify(body), signal }).catch(() => {
    throw new RequestError('The worker does not answer. Check that it is running and that you are online.', 0);
  });
  const answer = await response.json().catch(() => null);
  if (response.ok) return answer;
  throw refusalOf(response, answer);
}

/** @type {(response: Response, answer: { detail?: string, title?: string } | null) => RequestError} */
export function refusalOf({ status }, answer) {
  if (status === 401) dispatchEvent(new Event('signedout'));
  return new RequestError(answer?.detail ?? answer?.title ?? `The worker answered with status ${status}.`, status);
}

/** @type {(error: unknown) => string} */
export const messageOf = error => (error instanceof Error ? error.message : String(error));
