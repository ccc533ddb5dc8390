import { toError } from '../../base/data/to-error.js';
import { splitUrl } from '../../base/url/split-url.js';
import { HttpError, NetworkError, ReplyError } from './errors.js';

export type CallOptions = Pick<RequestInit, 'signal' | 'priority'>;

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Reply {
  /** The JSON, which is undefined for a 204. */
  body: unknown;
  headers: Headers;
}

type Init = RequestInit & { fetch?: Fetch };

/** Sends a request and reads its JSON. An abort is passed on as it is. */
export async function fetchReply(
  url: string | URL,
  { fetch: send = fetch, ...init }: Init = {},
): Promise<Reply> {
  const request = `${init.method ?? 'GET'} ${splitUrl(String(url)).base}`;
  const headers = new Headers(init.headers);
  if (!headers.has('Accept')) headers.set('Accept', 'application/json');
  let response: Response;
  let text: string;
  try {
    response = await send(String(url), { ...init, headers });
    text = await response.text();
  } catch (cause) {
    throw init.signal?.aborted
      ? cause
      : new NetworkError(`${request} got no complete reply: ${toError(cause).message}`, { cause });
  }
  if (
    response.type === 'opaqueredirect' ||
    (init.redirect === 'manual' && response.headers.has('Location') && response.status > 299)
  ) {
    throw new ReplyError(
      `${request} was redirected, and a write does not follow. Check the login, and the URL's last slash.`,
      text,
    );
  }
  let body: unknown = text;
  try {
    body = text ? JSON.parse(text) : undefined;
  } catch {
    const redirect = response.redirected ? `was redirected to ${response.url}, and ` : '';
    const type = response.headers.get('Content-Type') ?? 'no content type';
    if (response.ok)
      throw new ReplyError(`${request} ${redirect}gave a reply that is not JSON (${type}).`, text);
  }
  if (!response.ok) throw new HttpError(response.status, body, { headers: response.headers, request });
  return { body, headers: response.headers };
}

export const fetchJson = async (url: string | URL, init?: Init): Promise<unknown> =>
  (await fetchReply(url, init)).body;
