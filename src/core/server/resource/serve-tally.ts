import { isObject } from '../../base/data/is-object.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { fromJson } from '../../spec/format/json.js';
import type { Spec } from '../../spec/format/types.js';
import { pathOf, type Target } from '../../spec/schema/path.js';
import { checkAsk } from '../../spec/tally/check.js';
import type { TallyAnswer, TallyAsk, TallyGroup } from '../../spec/tally/types.js';
import { HttpError, refusalBody } from '../http/errors.js';
import { checked, searchOf, zoneOf, type ListRequestOptions } from './serve-list.js';
import { tallyOffer, type TallyOffer } from './tally-offer.js';

export interface TallyRequest {
  /** Each has a limit, which is one more than will be sent, so that `reply` can tell whether there are more. */
  asks: readonly TallyAsk[];
  /** The search, as a spec to apply to each ask's rows. */
  search: Spec;
  timeZone: string;
  /** The reply's body, from the groups of each ask. */
  reply(groups: readonly (readonly TallyGroup[])[]): { tallies: TallyAnswer[]; timezone: string };
}

function asksIn(text: string, { maxAsks }: TallyOffer): unknown[] {
  const body = fromJson(text);
  if (!isObject(body) || !Array.isArray(body.asks) || Object.keys(body).length > 1)
    throw new SpecError(
      'Send the body { "asks": [ask, …] }. Each ask holds its own filter.',
      [],
      coded('invalid_tally'),
    );
  if (body.asks.length > maxAsks)
    throw new SpecError(`A request holds at most ${maxAsks} asks.`, [], coded('too_complex'));
  return body.asks;
}

function requireOffered(paths: readonly string[], { steps }: Target, verb: string): void {
  const path = pathOf(steps);
  if (paths.includes(path)) return;
  throw new SpecError(
    `This list cannot ${verb} ${quote(path)}, only: ${paths.join(', ') || 'nothing'}.`,
    [],
    coded('cannot_tally', { path }),
  );
}

/** How many groups to send for an ask. */
function limitOf(ask: unknown, offer: TallyOffer, options: ListRequestOptions): number {
  const { by, totals, limit = offer.maxGroups } = checkAsk(ask, options);
  for (const { target } of by) requireOffered(offer.by, target, 'group by');
  for (const { of } of totals) requireOffered(offer.totals, of, 'total');
  if (limit <= offer.maxGroups) return limit;
  throw new SpecError(`An ask gets at most ${offer.maxGroups} groups.`, [], coded('too_complex'));
}

/** Reads and checks a POST to a list's `query/tally/`. What is wrong is thrown as a 400, and without `tally` as a 404. */
export async function readTallyRequest(request: Request, options: ListRequestOptions): Promise<TallyRequest> {
  const offer = tallyOffer(options);
  if (!offer) throw new HttpError(404, 'This list has no tallies.');
  const params = new URL(request.url).searchParams;
  const text = await request.text();
  const asks = checked('asks', () => {
    if (!params.has('filter')) return asksIn(text, offer);
    throw new SpecError('Each ask holds its own filter. Take the parameter out.', [], coded('invalid_tally'));
  });
  const limits = asks.map((ask, index) => {
    const limit = attempt(() => limitOf(ask, offer, options));
    if (limit instanceof SpecError) throw new HttpError(400, { ...refusalBody('asks', limit), ask: index });
    return limit;
  });
  const timeZone = checked('timezone', () => zoneOf(params, options.timeZone));
  return {
    asks: asks.map((ask, i) => ({ ...(ask as TallyAsk), limit: limits[i]! + 1 })),
    search: searchOf(params, options),
    timeZone,
    reply: (found) => ({
      tallies: limits.map((limit, i) => ({
        groups: found[i]!.slice(0, limit),
        more: found[i]!.length > limit,
      })),
      timezone: timeZone,
    }),
  };
}
