import { isObject } from '../../base/data/is-object.js';
import { quote } from '../../base/text/quote.js';
import { toJson } from '../../spec/format/json.js';
import type { NowOptions } from '../../spec/format/period.js';
import type { TallyAnswer, TallyAsk } from '../../spec/tally/types.js';
import { resolveRelative } from '../../spec/write/resolve-relative.js';
import { ReplyError } from '../http/errors.js';
import { askInOneZone } from './in-one-zone.js';

export interface TallyQuestion {
  asks: readonly TallyAsk[];
  /** Applies to every ask. */
  search?: string;
  /** @default the resource's, or else the server's */
  timeZone?: string;
}

type Send = (params: URLSearchParams, body: unknown) => Promise<unknown>;

function answers(answer: unknown, { by, totals = [] }: TallyAsk): answer is TallyAnswer {
  const isGroup = (group: unknown): boolean =>
    isObject(group) &&
    Number.isInteger(group.count) &&
    (group.keys as unknown[] | undefined)?.length === by.length &&
    (group.totals as unknown[] | undefined)?.length === totals.length;
  return (
    isObject(answer) &&
    typeof answer.more === 'boolean' &&
    Array.isArray(answer.groups) &&
    answer.groups.every(isGroup)
  );
}

function withFixedDates(asks: readonly TallyAsk[], when: NowOptions): unknown {
  const fixed = asks.map(({ filter = [], ...ask }) => ({
    ...Object.fromEntries(Object.entries(ask).filter(([, value]) => value !== undefined)),
    filter: resolveRelative(filter, when),
  }));
  // JSON would turn what is missing or not finite into null, which means something else.
  return JSON.parse(toJson(fixed));
}

function readReply(reply: unknown, asks: readonly TallyAsk[]): { tallies: TallyAnswer[]; timeZone: string } {
  const { tallies, timezone } = isObject(reply) ? reply : ({} as Record<string, unknown>);
  const isWhole =
    Array.isArray(tallies) &&
    tallies.length === asks.length &&
    asks.every((ask, i) => answers(tallies[i], ask));
  if (!isWhole || typeof timezone !== 'string')
    throw new ReplyError(
      `The list's query/tally/ gave ${quote(reply)}, which does not answer the asks.`,
      reply,
    );
  return { tallies: tallies as TallyAnswer[], timeZone: timezone };
}

/** Sends all the asks at once. With no zone of its own, it asks again where the server's made "today" another day. */
export async function askTallies(
  send: Send,
  { asks, search, timeZone }: TallyQuestion,
): Promise<TallyAnswer[]> {
  const params = new URLSearchParams();
  if (search?.trim()) params.set('search', search.trim());
  if (timeZone) params.set('timezone', timeZone);
  const { tallies } = await askInOneZone(
    (when) => withFixedDates(asks, when),
    async (fixed) => readReply(await send(params, { asks: fixed }), asks),
    { timeZone },
  );
  return tallies;
}
