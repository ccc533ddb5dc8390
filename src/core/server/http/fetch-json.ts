import { orError, toError } from '../../base/data/to-error.js';
import { splitUrl } from '../../base/url/split-url.js';
import { HttpError, NetworkError, ReplyError } from './errors.js';

export type CallOptions = Pick<RequestInit, 'signal' | 'priority'>;

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Reply {
  /** The JSON, which is undefined for a 204. */
  body: unknown;
  headers: Headers;
}

export type Init = RequestInit & { fetch?: Fetch };

const nameOf = (url: string | URL, { method = 'GET' }: Init): string =>
  `${method} ${splitUrl(String(url)).base}`;

async function overNetwork<T>(url: string | URL, init: Init, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    throw init.signal?.aborted
      ? cause
      : new NetworkError(`${nameOf(url, init)} got no complete reply: ${toError(cause).message}`, { cause });
  }
}

const parse = (text: string): unknown => orError((): unknown => (text ? JSON.parse(text) : undefined));

/** Sends a request, and gives a successful response with its body unread. An abort is passed on as it is. */
export async function fetchResponse(
  url: string | URL,
  { fetch: send = fetch, ...init }: Init,
): Promise<Response> {
  const request = nameOf(url, init);
  const headers = new Headers(init.headers);
  if (!headers.has('Accept')) headers.set('Accept', 'application/json');
  const response = await overNetwork(url, init, () => send(String(url), { ...init, headers }));
  if (response.ok) return response;
  const text = await overNetwork(url, init, () => response.text());
  if (
    response.type === 'opaqueredirect' ||
    (init.redirect === 'manual' && response.headers.has('Location') && response.status > 299)
  ) {
    throw new ReplyError(
      `${request} was redirected, and a write does not follow. Check the login, and the URL's last slash.`,
      text,
    );
  }
  const body = parse(text);
  throw new HttpError(response.status, body instanceof Error ? text : body, {
    headers: response.headers,
    request,
  });
}

/** Sends a request and reads its JSON. */
export async function fetchReply(url: string | URL, init: Init = {}): Promise<Reply> {
  const response = await fetchResponse(url, init);
  const text = await overNetwork(url, init, () => response.text());
  const body = parse(text);
  if (!(body instanceof Error)) return { body, headers: response.headers };
  const redirect = response.redirected ? `was redirected to ${response.url}, and ` : '';
  const type = response.headers.get('Content-Type') ?? 'no content type';
  throw new ReplyError(`${nameOf(url, init)} ${redirect}gave a reply that is not JSON (${type}).`, text);
}

export const fetchJson = async (url: string | URL, init?: Init): Promise<unknown> =>
  (await fetchReply(url, init)).body;
