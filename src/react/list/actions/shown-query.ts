import { sameData } from '../../../core/base/data/same-data.js';
import { withLocked } from '../../../core/server/resource/locked-request.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { resolveRelative } from '../../../core/spec/write/resolve-relative.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

export interface ShownQuery {
  filter: Spec;
  search: string;
  timeZone?: string;
}

/**
 * What selected the rows on screen: the locked rules and the filter as one, with relative dates as they were fixed for
 * those rows. Undefined while the rows are not those of the list's state.
 */
export function shownQuery<Row>(list: ChangeListState<Row>): ShownQuery | undefined {
  const { page, schema, resource, query, locked, allowRegex, allowExpressions } = list;
  if (!page || !schema || !query || list.isLoading || list.error) return undefined;
  const timeZone = resource ? (query.timeZone ?? page.timeZone) : list.timeZone;
  const asked = list.fixedFilter ?? query.filter ?? [];
  // A page that another component fetched does not say how its dates were fixed.
  if (!sameData(resolveRelative(asked, { timeZone }), asked)) return undefined;
  const options = { schema, allowRegex, allowExpressions };
  const filter =
    locked && !resource
      ? attempt(() => withLocked(resolveRelative(locked, { timeZone }), asked, options))
      : asked;
  if (filter instanceof SpecError) return undefined;
  return { filter, search: query.search?.trim() ?? '', ...(timeZone && { timeZone }) };
}
