import { quote } from '../../base/text/quote.js';
import { splitUrl } from '../../base/url/split-url.js';
import type { ListPage, ListQuery } from '../../list/table/query.js';
import { ReplyError } from '../http/errors.js';
import { fetchJson, type CallOptions, type Fetch } from '../http/fetch-json.js';
import { csrfHeader, type CsrfOptions } from './csrf.js';
import { createLister, type ListOptions } from './list.js';

export type Id = string | number | bigint;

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
  list(query?: ListQuery, options?: CallOptions): Promise<ListPage<Row>>;
  get(id: Id, options?: CallOptions): Promise<Row>;
  create(data: Input | FormData, options?: CallOptions): Promise<Row | undefined>;
  update(id: Id, data: Input | FormData, options?: CallOptions): Promise<Row | undefined>;
  patch(id: Id, data: Partial<Input> | FormData, options?: CallOptions): Promise<Row | undefined>;
  delete(id: Id, options?: CallOptions): Promise<void>;
}

function segmentOf(id: Id): string {
  // Each of these would reach the list itself, or a row that was not meant.
  if (id == null || typeof id === 'object' || Number.isNaN(id) || /^\.{0,2}$/.test(String(id)))
    throw new TypeError(`${quote(id)} is not a row's id.`);
  return encodeURIComponent(String(id));
}

const writeBigInts = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value;

/** A client for one REST resource, as Django REST Framework serves it. */
export function createResource<Row extends object = Record<string, unknown>, Input = Partial<Row>>(
  options: ResourceOptions,
): Resource<Row, Input> {
  const { url, key = url, headers: extra, credentials, csrf, fetch } = options;
  if (typeof url !== 'string' || !url)
    throw new TypeError(`A resource's url is ${quote(url)}. Give the list's URL, such as "/api/films/".`);
  const { base: path, query: fixed } = splitUrl(url);

  function urlOf(segment?: string, params?: URLSearchParams): string {
    const query = [fixed, params?.toString()].filter(Boolean).join('&');
    return (
      (!segment ? path : path.endsWith('/') ? `${path}${segment}/` : `${path}/${segment}`) +
      (query && `?${query}`)
    );
  }

  async function send(
    method: string,
    to: string,
    data: unknown,
    { signal, priority }: CallOptions = {},
  ): Promise<unknown> {
    const headers = new Headers(typeof extra === 'function' ? await extra() : extra);
    const token = method === 'GET' ? undefined : csrfHeader(to, csrf);
    if (token) headers.set(...token);
    const isJson = data !== undefined && !(data instanceof FormData);
    if (isJson) headers.set('Content-Type', 'application/json');
    const body = isJson ? JSON.stringify(data, writeBigInts) : (data as FormData | undefined);
    // A redirect would carry the token to another origin, or turn the write into a GET that seems to succeed.
    return fetchJson(to, {
      method,
      headers,
      body,
      signal,
      priority,
      credentials,
      fetch,
      ...(method !== 'GET' && { redirect: 'manual' }),
    });
  }

  const list = createLister<Row>(
    (params, body, call) => send(body ? 'POST' : 'GET', urlOf(body && 'query', params), body, call),
    options,
  );
  const onRow = async (method: string, id: Id, data: unknown, call?: CallOptions): Promise<Row | undefined> =>
    (await send(method, urlOf(segmentOf(id)), data, call)) as Row | undefined;

  return {
    key,
    list: (query = {}, call) => list(query, call),
    async get(id, call) {
      const row = await onRow('GET', id, undefined, call);
      if (row === undefined) throw new ReplyError(`GET ${urlOf(segmentOf(id))} gave an empty reply.`, '');
      return row;
    },
    create: async (data, call) => (await send('POST', urlOf(), data, call)) as Row | undefined,
    update: (id, data, call) => onRow('PUT', id, data, call),
    patch: (id, data, call) => onRow('PATCH', id, data, call),
    async delete(id, call) {
      await onRow('DELETE', id, undefined, call);
    },
  };
}
