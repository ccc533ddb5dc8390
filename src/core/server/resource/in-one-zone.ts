import { sameData } from '../../base/data/same-data.js';
import { coded } from '../../base/text/codes.js';
import type { ListPage, ListQuery } from '../../list/table/query.js';
import type { Spec } from '../../spec/format/types.js';
import { resolveRelative } from '../../spec/write/resolve-relative.js';
import { ResourceError } from '../http/errors.js';

/**
 * A page whose relative dates were fixed in the query's zone, or else in the server's. Only a reply tells which that is,
 * so `guess` is tried first, and a page for which that meant other days is dropped.
 */
export async function listInOneZone<Row>(
  list: (query: ListQuery) => Promise<ListPage<Row>>,
  query: ListQuery,
  guess: string | undefined,
): Promise<ListPage<Row>> {
  const now = Date.now();
  const fixedIn = (timeZone: string | undefined): Spec =>
    resolveRelative(query.filter ?? [], { timeZone, now });
  let filter = fixedIn(query.timeZone ?? guess);
  for (let tries = 0; tries < 2; tries++) {
    const page = await list({ ...query, filter });
    const meant = fixedIn(query.timeZone ?? page.timeZone);
    if (sameData(meant, filter)) return page;
    filter = meant;
  }
  throw new ResourceError(
    "The server's time zone changes from one reply to the next. Give a timeZone.",
    coded('bad_reply'),
  );
}
