import { isObject } from '../../base/data/is-object.js';
import { coded, type Coded } from '../../base/text/codes.js';
import { SpecError } from '../../spec/format/error.js';
import { replyMessages } from './reply-messages.js';

/** Any failure of a request. */
export class ResourceError extends Error {
  override readonly name: string = 'ResourceError';
  /** What went wrong, for a program or a translation. */
  readonly code?: Coded['code'];
  /** The names and values that go with the code. */
  readonly params?: Coded['params'];

  constructor(message?: string, { code, params, ...options }: ErrorOptions & Coded = {}) {
    super(message, options);
    this.code = code;
    this.params = params;
  }
}

/** No whole reply came: the server was not reached, or the connection dropped. */
export class NetworkError extends ResourceError {
  override readonly name = 'NetworkError';
  override readonly code?: Coded['code'] = 'network_failed';
  override readonly params?: Coded['params'] = {};
}

/** The status said success, and the body is not what was asked for. It is often a login page. */
export class ReplyError extends ResourceError {
  override readonly name = 'ReplyError';
  /** The text, or the JSON of the wrong shape. */
  readonly body: unknown;

  constructor(message: string, body: unknown) {
    super(message, coded('bad_reply'));
    this.body = body;
  }
}

function delayOf(retryAfter: string | null): number | undefined {
  const delay = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter ?? '') - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

/** The code in a server's refusal of a list's parameter. An older server sends none. */
export const codeIn = (body: unknown): Coded | undefined =>
  isObject(body) && typeof body.code === 'string' && isObject(body.params)
    ? { code: body.code, params: body.params }
    : undefined;

/** The body with which a server refuses a parameter of a list. */
export function refusalBody(param: string, { message, path, code, params }: SpecError): object {
  return { detail: message, param, path, code, params };
}

/** A reply with an error status. A handler throws one to answer with it: `throw new HttpError(404)`. */
export class HttpError extends ResourceError {
  override readonly name = 'HttpError';
  /** The server's own, where it refused a parameter of a list and sent one. Otherwise `http_status`. */
  override readonly code?: Coded['code'];
  override readonly params?: Coded['params'];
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
    const sent = isAboutParam ? codeIn(body) : undefined;
    const { code, params } = sent ?? coded('http_status', { status, detail: messages.join(' ') });
    this.code = code;
    this.params = params;
    this.status = status;
    this.body = body;
    this.headers = new Headers(headers);
    this.messages = messages;
    this.fieldErrors = status === 400 || status === 422 ? Object.fromEntries(found) : {};
    this.specError =
      isAboutParam && body.param === 'filter'
        ? new SpecError(messages.join(' '), body.path as number[], sent)
        : undefined;
    this.allow = this.headers.get('Allow')?.match(/[^\s,]+/g) ?? [];
    this.retryAfterMs = delayOf(this.headers.get('Retry-After'));
  }
}

/** All that a server said of a failure, in its own words. */
export const serverMessages = (error: unknown): string[] =>
  error instanceof HttpError ? [...error.messages, ...Object.values(error.fieldErrors).flat()] : [];
