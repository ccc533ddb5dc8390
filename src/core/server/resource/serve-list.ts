import { orError } from '../../base/data/to-error.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { withParams } from '../../base/url/query.js';
import { getZone } from '../../base/values/zone.js';
import { askedPage } from '../../list/pages/paginate.js';
import { searchSpec } from '../../search/search-spec.js';
import { splitOrdering } from '../../spec/check/ordering-terms.js';
import { checkOrdering, type Ordering, type SortAs } from '../../spec/check/ordering.js';
import { parseSpec } from '../../spec/check/parse.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { fromJson } from '../../spec/format/json.js';
import type { ExpressionSpec, Spec, SpecOptions, WithExpressions } from '../../spec/format/types.js';
import type { Schema } from '../../spec/schema/types.js';
import { specFromParams } from '../../spec/write/url.js';
import { HttpError, refusalBody } from '../http/errors.js';
import { actionAsJson, type ActionOffer } from './action-offer.js';
import { offerAsJson, tallyOffer, type TallyOffer } from './tally-offer.js';

export interface ListRequestOptions extends SpecOptions {
  /** As for `searchSpec`. Without them, a search is refused. */
  searchFields?: readonly string[];
  /** Where the request gives none. @default 25 */
  pageSize?: number;
  /** @default 200 */
  maxPageSize?: number;
  /** The server's zone, for a request that gives none. @default 'UTC' */
  timeZone?: string;
  /** What `readTallyRequest` lets a client group by and total. Without it, the list has no tallies. */
  tally?: Partial<TallyOffer>;
  /** The actions that `readActionRequest` accepts. Give only those that this request's user may run. */
  actions?: readonly ActionOffer[];
}

interface Facts {
  timezone: string;
  search: readonly string[];
}

export interface ListRequest<Filter extends ExpressionSpec = Spec> {
  filter: Filter;
  /** The search, as a spec to apply after `filter`. */
  search: Spec;
  ordering: Ordering;
  /** Pass it to `orderingToSql` or `sortRows`. */
  sortAs?: SortAs;
  limit: number;
  offset: number;
  /** The request's zone, or else the server's. Pass it to `toSql` or `compileSpec`. */
  timeZone: string;
  /** The body for `schema/list/`, with which ChangeList needs no schema. */
  description: Facts & {
    schema: Schema;
    features: { regex: boolean; expressions?: boolean; tally?: object; actions?: object[] };
  };
  /** The reply's body, from this page's rows and the number of all that match. A page past the end throws a 404. */
  reply<Row>(
    rows: readonly Row[],
    count: number,
  ): Facts & { count: number; next: string | null; previous: string | null; results: readonly Row[] };
}

export function checked<T>(param: string, read: () => T): T {
  const value = attempt(read);
  if (value instanceof SpecError) throw new HttpError(400, refusalBody(param, value));
  return value;
}

export function zoneOf(params: URLSearchParams, own = 'UTC'): string {
  const asked = params.getAll('timezone').at(-1);
  const fault = asked && orError(() => getZone(asked));
  if (fault instanceof Error)
    throw new SpecError(fault.message, [], coded('unknown_time_zone', { name: asked! }));
  return asked || own;
}

export const searchOf = (params: URLSearchParams, options: ListRequestOptions): Spec =>
  checked('search', () =>
    parseSpec(searchSpec(params.getAll('search').join(' '), options.searchFields ?? []), options),
  );

function sortAsOf(params: URLSearchParams): SortAs {
  const asked = params.getAll('sort_as').at(-1) || 'stored';
  if (asked === 'stored' || asked === 'shown') return asked;
  throw new SpecError(
    `Rows cannot be sorted as ${quote(asked)}. Use "shown" or "stored".`,
    [],
    coded('cannot_sort', {}),
  );
}

function filterOfBody(text: string, params: URLSearchParams, options: SpecOptions): Spec {
  const body = fromJson(text) as { filter?: unknown } | null;
  if (params.has('filter') || body?.filter === undefined)
    throw new SpecError(
      'Send the filter once, as the body { "filter": spec }.',
      [],
      coded('unreadable_filter'),
    );
  return parseSpec(body.filter, options);
}

/** Reads and checks the list protocol's GET, or its POST form. What is wrong is thrown as a 400. */
export function readListRequest(
  request: Request,
  options: WithExpressions<ListRequestOptions>,
): Promise<ListRequest<ExpressionSpec>>;
export function readListRequest(request: Request, options: ListRequestOptions): Promise<ListRequest>;
export async function readListRequest(request: Request, options: ListRequestOptions): Promise<ListRequest> {
  const { searchFields = [], pageSize = 25, maxPageSize = 200 } = options;
  const { origin, searchParams: params } = new URL(request.url);
  const body = request.method === 'POST' ? await request.text() : undefined;
  const ordering = splitOrdering(params.getAll('ordering').join());
  checked('ordering', () => checkOrdering(ordering, options));
  const size = Number(params.get('page_size'));
  const limit = Math.min(Number.isInteger(size) && size > 0 ? size : pageSize, maxPageSize);
  const page = askedPage(params.get('page'));
  const offset = (page - 1) * limit;
  const noSuchPage = new HttpError(404, 'Invalid page.');
  if (page < 1 || !Number.isSafeInteger(offset)) throw noSuchPage;
  const link = (to: number): string => origin + withParams(request.url, { page: to });
  const offer = tallyOffer(options);
  const features = {
    regex: options.allowRegex === true,
    ...(options.allowExpressions && { expressions: true }),
    ...(offer && { tally: offerAsJson(offer) }),
    ...(options.actions && { actions: options.actions.map(actionAsJson) }),
  };
  const facts = {
    timezone: checked('timezone', () => zoneOf(params, options.timeZone)),
    search: searchFields,
  };

  return {
    filter: checked('filter', () =>
      body === undefined ? specFromParams(params, options) : filterOfBody(body, params, options),
    ),
    search: searchOf(params, options),
    ordering,
    sortAs: checked('sort_as', () => sortAsOf(params)),
    limit,
    offset,
    timeZone: facts.timezone,
    description: { schema: options.schema, ...facts, features },
    reply(results, count) {
      if (page > 1 && offset >= count) throw noSuchPage;
      return {
        count,
        next: offset + limit < count ? link(page + 1) : null,
        previous: page > 1 ? link(page - 1) : null,
        results,
        ...facts,
      };
    },
  };
}
