import { requireCount } from '../../base/data/require-count.js';
import { toError } from '../../base/data/to-error.js';
import { quote } from '../../base/text/quote.js';
import type { LoggedQuery } from './queries.js';
import { summarizeQueries, type QuerySummary } from './summarize.js';

export interface SqlLogOptions {
  /** Where the log with this id is. @default `/__sql_log__/<id>/` on the origin of the request */
  logUrl?(id: string, requestUrl: string): string | URL;
  /** True always collects, and false never does. @default collects while an enabled panel, or another subscriber, is there */
  enabled?: boolean;
  /** How many requests are kept. @default 25 */
  limit?: number;
  /** Sends the app's requests, and those for logs. @default the global `fetch` */
  fetch?: typeof fetch;
}

type Outcome =
  | { state: 'loading' | 'expired' }
  | { state: 'loaded'; summary: QuerySummary }
  | { state: 'failed'; error: Error };

/** One of the app's requests, and how far its log has got. */
export type SqlRequest = {
  id: string;
  method: string;
  url: string;
  status: number;
  /** Sent with `priority: 'low'`, as a page that is fetched ahead is. */ isBackground: boolean;
} & Outcome;

export interface SqlLog {
  /** Use it in place of `fetch`. It hands back the very same response, unread. */
  fetch: typeof fetch;
  /** In the order of their replies. The array is the same one until something changes. */
  getRequests(): readonly SqlRequest[];
  /** Calls back after each change, until the function that it returns is called. */
  subscribe(listener: () => void): () => void;
  clear(): void;
}

const ID_HEADER = 'X-SQL-Log-Id';

function defaultLogUrl(id: string, requestUrl: string): string {
  // A relative request gives a relative URL, which `fetch` resolves to the same origin.
  const origin = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/\\?#]*/i.exec(requestUrl.trim())?.[0] ?? '';
  return `${origin}/__sql_log__/${encodeURIComponent(id)}/`;
}

async function readLog(reply: Response): Promise<Outcome> {
  if (reply.status === 404) return { state: 'expired' };
  if (!reply.ok) throw new Error(`The server answered ${reply.status}.`);
  const text = await reply.text();
  let queries: LoggedQuery[] | undefined;
  try {
    ({ queries } = JSON.parse(text) as { queries?: LoggedQuery[] });
  } catch {
    // Reported below, with the start of the text.
  }
  if (!queries) throw new Error(`The reply is ${quote(text)}. It must be JSON with a list of "queries".`);
  return { state: 'loaded', summary: summarizeQueries(queries) };
}

/** Collects the SQL of each request whose reply has an `X-SQL-Log-Id` header. */
export function createSqlLog(options: SqlLogOptions = {}): SqlLog {
  const { logUrl = defaultLogUrl, enabled, limit = 25, fetch: send = (...args) => fetch(...args) } = options;
  requireCount('limit', limit, 1);
  const listeners = new Set<() => void>();
  const loading = new Map<SqlRequest, AbortController>();
  let requests: readonly SqlRequest[] = [];

  function publish(next: readonly SqlRequest[]): void {
    requests = next;
    for (const [request, controller] of loading) if (!next.includes(request)) controller.abort();
    for (const listener of [...listeners]) listener();
  }

  async function collect(response: Response, input: RequestInfo | URL, init?: RequestInit): Promise<void> {
    const id = response.headers.get(ID_HEADER);
    // A reply from a cache repeats its id, and ran no SQL.
    if (!id || requests.some((request) => request.id === id)) return;
    const given = typeof input === 'object' && 'url' in input ? input : undefined;
    const url = given?.url ?? String(input);
    const method = (init?.method ?? given?.method ?? 'GET').toUpperCase();
    const request: SqlRequest = {
      id,
      method,
      url,
      status: response.status,
      isBackground: init?.priority === 'low',
      state: 'loading',
    };
    const controller = new AbortController();
    loading.set(request, controller);
    publish([...requests, request].slice(-limit));

    let outcome: Outcome;
    try {
      const reply = await send(logUrl(id, url), {
        headers: { Accept: 'application/json' },
        credentials: init?.credentials ?? given?.credentials,
        signal: controller.signal,
      });
      outcome = await readLog(reply);
    } catch (error) {
      outcome = { state: 'failed', error: toError(error) };
    }
    loading.delete(request);
    if (requests.includes(request))
      publish(requests.map((each) => (each === request ? { ...each, ...outcome } : each)));
  }

  return {
    async fetch(...args) {
      const response = await send(...args);
      // Asked now and not before sending, since a page's first request may leave before its panel has mounted.
      if (enabled ?? listeners.size > 0) void collect(response, ...args);
      return response;
    },
    getRequests: () => requests,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    clear: () => publish([]),
  };
}
