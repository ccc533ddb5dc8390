import { quote } from '../../base/text/quote.js';
import type { ListPage, ListQuery } from '../../list/table/query.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import { ReplyError } from '../http/errors.js';
import { fetchReply, type CallOptions, type Fetch, type Reply } from '../http/fetch-json.js';
import { askTallies, type TallyQuestion } from './ask-tallies.js';
import { withCsrf, type CsrfOptions } from './csrf.js';
import { fetchDescription, type ListDescription } from './description.js';
import { createLister, type ListOptions } from './list.js';
import { routeUrl } from './routes.js';
import { checkIsNot, checkIsRow, mistakenFor, segmentOf, type Id } from './row-id.js';

export type { Id };

export interface ResourceOptions extends ListOptions {
  /** The list's URL. Rows are below it, with a last slash if it has one. Its query goes with every request. */
  url: string;
  /** Names it in React Query's cache. Set it where two resources have one URL and give different rows. @default url */
  key?: string;
  /** Sent with every request. A function is asked each time. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** @default 'same-origin' */
  credentials?: RequestCredentials;
  csrf?: CsrfOptions;
  /** Used in place of the global `fetch`. */
  fetch?: Fetch;
}

/** `Input` is what is written, where that differs from what is read. A write that gets a 204 gives undefined. */
export interface Resource<Row, Input = Partial<Row>> {
  readonly key: string;
  /** The list's URL. */
  readonly url?: string;
  /** The zone that the app gave it. */
  readonly timeZone?: string;
  /** `fetch`, with the resource's headers and credentials. */
  readonly fetch?: Fetch;
  /** Asks the server for the list's schema, zone and search fields. */
  describe?(options?: CallOptions): Promise<ListDescription>;
  list(query?: ListQuery, options?: CallOptions): Promise<ListPage<Row>>;
  /** Counts and totals, one answer for each ask, in one request. A server that has no tallies gives a 404. */
  tally?(question: TallyQuestion, options?: CallOptions): Promise<TallyAnswer[]>;
  get(id: Id, options?: CallOptions): Promise<Row>;
  create(data: Input | FormData, options?: CallOptions): Promise<Row | undefined>;
  update(id: Id, data: Input | FormData, options?: CallOptions): Promise<Row | undefined>;
  patch(id: Id, data: Partial<Input> | FormData, options?: CallOptions): Promise<Row | undefined>;
  delete(id: Id, options?: CallOptions): Promise<void>;
}

/** A Resource that an app wrote may know only `Spec`. This one sends any filter on. */
interface SendsExpressions<Row> {
  list(query?: ListQuery<ExpressionSpec>, options?: CallOptions): Promise<ListPage<Row>>;
}

const writeBigInts = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value;

/** A client for one REST resource, as Django REST Framework serves it. */
export function createResource<Row extends object = Record<string, unknown>, Input = Partial<Row>>(
  options: ResourceOptions,
): SendsExpressions<Row> &
  Resource<Row, Input> &
  Required<Pick<Resource<Row, Input>, 'describe' | 'fetch' | 'tally'>> {
  const { url, key = url, headers: extra, credentials, csrf, fetch, timeZone } = options;
  if (typeof url !== 'string' || !url)
    throw new TypeError(`A resource's url is ${quote(url)}. Give the list's URL, such as "/api/films/".`);

  const ownHeaders = async (): Promise<Headers> =>
    new Headers(typeof extra === 'function' ? await extra() : extra);

  async function send(
    method: string,
    to: string,
    data: unknown,
    { signal, priority }: CallOptions = {},
  ): Promise<Reply> {
    const headers = await ownHeaders();
    const init = { method, headers, signal, priority, credentials, fetch };
    if (method === 'GET') return fetchReply(to, init);
    const isJson = data !== undefined && !(data instanceof FormData);
    if (isJson) headers.set('Content-Type', 'application/json');
    const body = isJson ? JSON.stringify(data, writeBigInts) : (data as FormData | undefined);
    return withCsrf(to, csrf, (token) => {
      if (token) headers.set(...token);
      // A redirect would carry the token to another origin, or turn the write into a GET that seems to succeed.
      return fetchReply(to, { ...init, body, redirect: 'manual' });
    });
  }

  const read = async (route: string, call?: CallOptions): Promise<unknown> =>
    (await send('GET', routeUrl(url, route), undefined, call)).body;

  const list = createLister<Row>(
    (params, body, call) => send(body ? 'POST' : 'GET', routeUrl(url, body && 'query', params), body, call),
    options,
  );

  async function onRow(method: string, id: Id, data: unknown, call?: CallOptions): Promise<Row | undefined> {
    const to = routeUrl(url, segmentOf(id));
    const other = mistakenFor(id, method !== 'GET');
    if (other !== undefined) await checkIsNot(other, id, (each) => read(segmentOf(each), call));
    return (await send(method, to, data, call)).body as Row | undefined;
  }

  return {
    key,
    url,
    timeZone,
    async fetch(to, init) {
      const headers = new Headers(init.headers);
      (await ownHeaders()).forEach((value, name) => headers.set(name, value));
      return (fetch ?? globalThis.fetch)(to, { credentials, ...init, headers });
    },
    describe: (call) => fetchDescription((route) => read(route, call)),
    list: (query = {}, call) => list(query as ListQuery, call),
    async tally(question, call) {
      // Such a server would not know the filter's format either.
      if (options.filterParams) throw new TypeError('A resource with filterParams has no tallies.');
      const post = async (params: URLSearchParams, body: unknown): Promise<unknown> =>
        (await send('POST', routeUrl(url, 'query/tally', params), body, call)).body;
      return askTallies(post, { ...question, timeZone: question.timeZone ?? timeZone });
    },
    async get(id, call) {
      const row = await onRow('GET', id, undefined, call);
      if (row === undefined)
        throw new ReplyError(`GET ${routeUrl(url, segmentOf(id))} gave an empty reply.`, '');
      checkIsRow(row, id);
      return row;
    },
    create: async (data, call) => (await send('POST', routeUrl(url), data, call)).body as Row | undefined,
    update: (id, data, call) => onRow('PUT', id, data, call),
    patch: (id, data, call) => onRow('PATCH', id, data, call),
    async delete(id, call) {
      await onRow('DELETE', id, undefined, call);
    },
  };
}
