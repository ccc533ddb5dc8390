import { isObject } from '../../base/data/is-object.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import type { RowKey } from '../../list/table/selection.js';
import { parseSpec } from '../../spec/check/parse.js';
import { SpecError } from '../../spec/format/error.js';
import { fromJson } from '../../spec/format/json.js';
import type { ExpressionSpec, Spec, WithExpressions } from '../../spec/format/types.js';
import { findTarget, rootOf } from '../../spec/schema/path.js';
import { HttpError, refusalBody } from '../http/errors.js';
import { checked, searchOf, zoneOf, type ListRequestOptions } from './serve-list.js';

export interface ActionRequestOptions extends ListRequestOptions {
  /** The field of the schema that holds a row's key. @default 'id' */
  pk?: string;
}

export interface ActionRequest<Filter extends ExpressionSpec = Spec> {
  /** One of the names in `actions`. */
  name: string;
  /** Selects the chosen rows: by their keys, or by the list's filter without those that were unticked. */
  filter: Filter;
  /** The search, as a spec to apply after `filter`. */
  search: Spec;
  timeZone: string;
  /** The values of the action's fields, as they were sent. The handler has to check them. */
  data: Record<string, unknown>;
  /** Throws the 409 unless this is the number of rows that the reader chose. Call it before anything is committed. */
  requireCount(found: number): void;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

const hasJust = (value: object, ...names: string[]): boolean =>
  Object.keys(value).sort().join() === names.join();

const isKeys = (value: unknown): value is RowKey[] =>
  Array.isArray(value) && value.every((key) => typeof key === 'string' || Number.isSafeInteger(key));

const invalid = (message: string): SpecError => new SpecError(message, [], coded('invalid_selection'));

function bodyOf(
  text: string,
  params: URLSearchParams,
): { selection: unknown; data: Record<string, unknown> } {
  if (params.has('filter')) throw invalid('The selection holds the filter. Take the parameter out.');
  const body = fromJson(text);
  const { selection, data = {}, ...more } = isRecord(body) ? body : ({} as Record<string, unknown>);
  if (selection && isRecord(data) && hasJust(more)) return { selection, data };
  throw invalid('Send the body { "selection": selection, "data": { … } }.');
}

function readSelection(selection: unknown, options: ActionRequestOptions): { filter: Spec; count: number } {
  const { pk = 'id' } = options;
  const among = (keys: RowKey[]): Spec => checked('selection', () => parseSpec(['in', pk, keys], options));
  if (isRecord(selection)) {
    const { keys, filter, except, count } = selection;
    if (hasJust(selection, 'keys') && isKeys(keys))
      return { filter: among(keys), count: new Set(keys.map(String)).size };
    const isCount = typeof count === 'number' && Number.isSafeInteger(count) && count >= 0;
    if (hasJust(selection, 'count', 'except', 'filter') && isKeys(except) && isCount) {
      const matching = checked('filter', () => parseSpec(filter, options));
      return { filter: except.length ? ['and', matching ?? [], ['not', among(except)]] : matching, count };
    }
  }
  throw invalid(
    'A selection is { "keys": [key, …] } or { "filter": spec, "except": [key, …], "count": number }.',
  );
}

function nameOf(request: Request, { actions = [] }: ActionRequestOptions): string {
  const asked = /\/query\/actions\/([^/]+)\/?$/.exec(new URL(request.url).pathname)?.[1];
  const action = actions.find(({ name }) => encodeURIComponent(name) === asked);
  if (!action) throw new HttpError(404, 'This list has no such action.');
  if (request.method !== 'POST')
    throw new HttpError(405, 'An action takes only a POST.', { headers: { Allow: 'POST' } });
  // A form on another site can send any text with the reader's cookies, but not under this type.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('Content-Type') ?? ''))
    throw new HttpError(415, 'Send an action as application/json.');
  return action.name;
}

/** Reads and checks a POST to a list's `query/actions/<name>/`. What is wrong is thrown as an `HttpError`. */
export function readActionRequest(
  request: Request,
  options: WithExpressions<ActionRequestOptions>,
): Promise<ActionRequest<ExpressionSpec>>;
export function readActionRequest(request: Request, options: ActionRequestOptions): Promise<ActionRequest>;
export async function readActionRequest(
  request: Request,
  options: ActionRequestOptions,
): Promise<ActionRequest> {
  const { pk = 'id' } = options;
  if (!findTarget(rootOf(options.schema), pk))
    throw new TypeError(`The schema has no field ${quote(pk)}. Set pk to the field that holds a row's key.`);
  const name = nameOf(request, options);
  const params = new URL(request.url).searchParams;
  const text = await request.text();
  const { selection, data } = checked('selection', () => bodyOf(text, params));
  const { filter, count: expected } = checked('selection', () => readSelection(selection, options));
  return {
    name,
    filter,
    search: searchOf(params, options),
    timeZone: checked('timezone', () => zoneOf(params, options.timeZone)),
    data,
    requireCount(found) {
      if (found === expected) return;
      const message = `The selection had ${expected} rows and now has ${found}, so nothing was done.`;
      const error = new SpecError(message, [], coded('selection_changed', { expected, found }));
      throw new HttpError(409, refusalBody('selection', error));
    },
  };
}
