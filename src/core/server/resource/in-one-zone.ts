import { sameData } from '../../base/data/same-data.js';
import { coded } from '../../base/text/codes.js';
import type { ListPage, ListQuery } from '../../list/table/query.js';
import type { NowOptions } from '../../spec/format/period.js';
import { resolveRelative } from '../../spec/write/resolve-relative.js';
import { ResourceError } from '../http/errors.js';

interface Zones {
  /** The zone that the app gave. */
  timeZone: string | undefined;
  guess?: string | undefined;
}

/**
 * The reply to a question whose relative dates were fixed in the app's zone, or else in the server's. Only a reply tells
 * which that is, so `guess` is tried first, and a reply for which that meant other days is dropped.
 */
export async function askInOneZone<Question, Reply extends { timeZone?: string | undefined }>(
  fix: (when: NowOptions) => Question,
  ask: (question: Question) => Promise<Reply>,
  { timeZone, guess }: Zones,
): Promise<Reply> {
  const now = Date.now();
  let sent = fix({ timeZone: timeZone ?? guess, now });
  for (let tries = 0; tries < 2; tries++) {
    const reply = await ask(sent);
    const meant = fix({ timeZone: timeZone ?? reply.timeZone, now });
    if (sameData(meant, sent)) return reply;
    sent = meant;
  }
  throw new ResourceError(
    "The server's time zone changes from one reply to the next. Give a timeZone.",
    coded('bad_reply'),
  );
}

export function listInOneZone<Row>(
  list: (query: ListQuery) => Promise<ListPage<Row>>,
  query: ListQuery,
  guess: string | undefined,
): Promise<ListPage<Row>> {
  return askInOneZone(
    (when) => resolveRelative(query.filter ?? [], when),
    (filter) => list({ ...query, filter }),
    { timeZone: query.timeZone, guess },
  );
}
