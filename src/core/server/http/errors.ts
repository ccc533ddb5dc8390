import { isObject } from '../../base/data/is-object.js';
import { SpecError } from '../../spec/format/error.js';
import { replyMessages } from './reply-messages.js';

/** Any failure of a request. */
export class ResourceError extends Error {
  override readonly name: string = 'ResourceError';
}

/** No whole reply came: the server was not reached, or the connection dropped. */
export class NetworkError extends ResourceError {
  override readonly name = 'NetworkError';
}

/** The status said success, and the body is not what was asked for. It is often a login page. */
export class ReplyError extends ResourceError {
  override readonly name = 'ReplyError';
  /** The text, or the JSON of the wrong shape. */
  readonly body: unknown;

  constructor(message: string, body: unknown) {
    super(message);
    this.body = body;
  }
}

function delayOf(retryAfter: string | null): number | undefined {
  const delay = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter ?? '') - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

/** A reply with an error status. A handler throws one to answer with it: `throw new HttpError(404)`. */
export class HttpError extends ResourceError {
  override readonly name = 'HttpError';
  readonly status: number;
  /** The JSON, or the text where it is none. */
  readonly body: unknown;
  readonly headers: Headers;
  /** The server's messages about no one field: `detail` and `non_field_errors`. */
  readonly messages: readonly string[];
  /** The messages of a 400 or 422 by field, with nested ones under paths such as `address__city`. */
  readonly fieldErrors: Readonly<Record<string, readonly string[]>>;
  /** Set where the server refused the list's filter. Its `path` leads to the clause. */
  readonly specError: SpecError | undefined;
  /** The methods that a 405 allows. */
  readonly allow: readonly string[];
  /** How long `Retry-After` asks to wait. */
  readonly retryAfterMs: number | undefined;

  constructor(
    status: number,
    body?: unknown,
    { headers, request = 'The request' }: { headers?: HeadersInit; request?: string } = {},
  ) {
    const isAboutParam = isObject(body) && typeof body.param === 'string' && Array.isArray(body.path);
    const found = replyMessages(isAboutParam ? [body.detail] : body);
    const messages = found.get('') ?? [];
    found.delete('');
    super(`${request} failed with status ${status}.${messages.length ? ` ${messages.join(' ')}` : ''}`);
    this.status = status;
    this.body = body;
    this.headers = new Headers(headers);
    this.messages = messages;
    this.fieldErrors = status === 400 || status === 422 ? Object.fromEntries(found) : {};
    this.specError =
      isAboutParam && body.param === 'filter'
        ? new SpecError(messages.join(' '), body.path as number[])
        : undefined;
    this.allow = this.headers.get('Allow')?.match(/[^\s,]+/g) ?? [];
    this.retryAfterMs = delayOf(this.headers.get('Retry-After'));
  }
}
