import { quote } from '../../base/text/quote.js';
import type { ListPage, ListQuery } from '../../list/table/query.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import { ReplyError } from '../http/errors.js';
import {
  fetchReply,
  fetchResponse,
  type CallOptions,
  type Fetch,
  type Init,
  type Reply,
} from '../http/fetch-json.js';
import { askTallies, type TallyQuestion } from './ask-tallies.js';
import { withCsrf, type CsrfOptions } from './csrf.js';
import { fetchDescription, type ListDescription } from './description.js';
import { createLister, type ListOptions } from './list.js';
import { routeUrl } from './routes.js';
import { checkIsNot, checkIsRow, mistakenFor, segmentOf, type Id } from './row-id.js';
import { sendAction, type ActionCall, type ActionResult } from './send-action.js';
import { streamExport, type ExportQuestion } from './stream-export.js';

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
  /** Runs one of the server's actions, once. Where the selection now has another number of rows, it gives a 409. */
  act?(name: string, call: ActionCall, options?: CallOptions): Promise<ActionResult>;
  /** Every row of a selection or a query, in batches. It throws unless the server says that they all came. */
  exportRows?(question: ExportQuestion, options?: CallOptions): AsyncIterable<readonly Row[]>;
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
  Required<Pick<Resource<Row, Input>, 'describe' | 'fetch' | 'tally' | 'act' | 'exportRows'>> {
  const { url, key = url, headers: extra, credentials, csrf, fetch, timeZone } = options;
  if (typeof url !== 'string' || !url)
    throw new TypeError(`A resource's url is ${quote(url)}. Give the list's URL, such as "/api/films/".`);

  const ownHeaders = async (): Promise<Headers> =>
    new Headers(typeof extra === 'function' ? await extra() : extra);

  async function sendBy<Result>(
    transport: (url: string, init: Init) => Promise<Result>,
    method: string,
    to: string,
    data: unknown,
    { signal, priority }: CallOptions = {},
  ): Promise<Result> {
    const headers = await ownHeaders();
    const init = { method, headers, signal, priority, credentials, fetch };
    if (method === 'GET') return transport(to, init);
    const isJson = data !== undefined && !(data instanceof FormData);
    if (isJson) headers.set('Content-Type', 'application/json');
    const body = isJson ? JSON.stringify(data, writeBigInts) : (data as FormData | undefined);
    return withCsrf(to, csrf, (token) => {
      if (token) headers.set(...token);
      // A redirect would carry the token to another origin, or turn the write into a GET that seems to succeed.
      return transport(to, { ...init, body, redirect: 'manual' });
    });
  }

  const send = (method: string, to: string, data: unknown, call?: CallOptions): Promise<Reply> =>
    sendBy(fetchReply, method, to, data, call);

  function queryUrl(route: string, params: URLSearchParams): string {
    // Such a server would not know the filter's format either.
    if (options.filterParams) throw new TypeError(`A resource with filterParams has no query/${route}/.`);
    return routeUrl(url, `query/${route}`, params);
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
    act(name, action, call) {
      const post = async (params: URLSearchParams, body: object): Promise<unknown> =>
        (await send('POST', queryUrl(`actions/${segmentOf(name)}`, params), body, call)).body;
      return sendAction(post, action, timeZone);
    },
    exportRows(question, call) {
      const open = (params: URLSearchParams, body: object): Promise<Response> =>
        sendBy(fetchResponse, 'POST', queryUrl('export', params), body, call);
      return streamExport<Row>(open, question, timeZone, call?.signal);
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
