import { isObject } from '../../base/data/is-object.js';
import { quote } from '../../base/text/quote.js';
import type { Selection } from '../../list/table/selection.js';
import { toJson } from '../../spec/format/json.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import { ReplyError } from '../http/errors.js';

export interface ActionCall {
  selection: Selection<ExpressionSpec>;
  /** The values of the action's fields. */
  data?: Readonly<Record<string, unknown>>;
}

export interface ActionResult {
  /** How many rows it acted on. */
  count: number;
  /** The server's own words for the reader. */
  message?: string;
}

export const paramsOf = (values: Record<string, string | undefined>): URLSearchParams =>
  new URLSearchParams(Object.entries(values).filter((pair): pair is [string, string] => Boolean(pair[1])));

/** JSON would turn what is missing or not finite into null, which means something else. */
export const strictly = (value: unknown): unknown => JSON.parse(toJson(value));

/** A selection as it is sent: the search and the zone go in the URL, as they do for the list. */
export function selectionAsSent(
  selection: Selection<ExpressionSpec>,
  ownZone: string | undefined,
): { params: Record<string, string | undefined>; selection: unknown } {
  if ('keys' in selection)
    return { params: { timezone: ownZone }, selection: strictly({ keys: selection.keys }) };
  const { query, except, count } = selection;
  return {
    params: { search: query.search.trim(), timezone: query.timeZone ?? ownZone },
    selection: strictly({ filter: query.filter, except, count }),
  };
}

export async function sendAction(
  send: (params: URLSearchParams, body: object) => Promise<unknown>,
  { selection: chosen, data = {} }: ActionCall,
  ownZone: string | undefined,
): Promise<ActionResult> {
  if (Object.values(data).some((value) => value instanceof Blob))
    throw new TypeError("An action's data is sent as JSON, so it cannot hold a file.");
  const { params, selection } = selectionAsSent(chosen, ownZone);
  const reply = await send(paramsOf(params), { selection, data });
  if (!isObject(reply) || !Number.isInteger(reply.count))
    throw new ReplyError(`The action gave ${quote(reply)}, which has no count of rows.`, reply);
  return {
    count: reply.count as number,
    ...(typeof reply.message === 'string' && { message: reply.message }),
  };
}
