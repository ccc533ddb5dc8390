import { useEffect, useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { getZone } from '../../../core/base/values/zone.js';
import type { ListFacts, ListPage, ListQuery } from '../../../core/list/table/query.js';
import type { CallOptions } from '../../../core/server/http/fetch-json.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { listInOneZone } from '../../../core/server/resource/in-one-zone.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useCacheEra } from '../../server/use-client.js';
import { useOptionalList } from '../../server/use-resource-queries.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';
import { TYPING_MS } from './use-list-state.js';

type FixedPage<Row> = ListPage<Row> & { fixedFilter?: Spec };

/**
 * Rows from a server, which is asked about a new filter or search once typing pauses.
 * `locked` is the app's part of the query's filter. When it changes, the old rows go at once.
 */
export function useRemoteRows<Row>(
  resource: Resource<Row, never> | undefined,
  current: ListQuery | undefined,
  described: ListFacts | undefined,
  locked: Spec | undefined,
): Rows<Row> & { facts: ListFacts } {
  const condition = useStable(current && [current.filter, current.search]);
  const [kept, setSettled] = useState({ condition, query: current, locked });
  const settled = sameData(kept.locked, locked) ? kept : { condition, query: current, locked };
  const isSettled = settled.condition === condition;
  const isRemote = resource !== undefined;
  if (settled !== kept || (isSettled && settled.query !== current))
    setSettled({ condition, query: current, locked });
  useEffect(() => {
    if (isSettled || !isRemote) return;
    const timer = setTimeout(() => setSettled({ condition, query: current, locked }), TYPING_MS);
    return () => clearTimeout(timer);
  }, [isSettled, condition, current, locked, isRemote]);

  // What the last reply said still holds while there is no page, as after a failure.
  const about = [resource?.key, useCacheEra()];
  const [heard, setHeard] = useState<{ about: unknown[]; facts: ListFacts }>();
  const facts = (sameData(heard?.about, about) ? heard?.facts : described) ?? {};

  // The dates are fixed here, since a Resource that an app wrote takes no relative ones.
  async function list(query: ListQuery = {}, call?: CallOptions): Promise<FixedPage<Row>> {
    async function listFixed(fixed: ListQuery): Promise<FixedPage<Row>> {
      const page = await resource!.list(fixed, call);
      return sameData(fixed.filter, query.filter ?? []) ? page : { ...page, fixedFilter: fixed.filter };
    }
    const page = await listInOneZone(listFixed, query, facts.timeZone);
    // A zone that this browser does not know is the list's error, and not a render's.
    getZone(query.timeZone ?? page.timeZone);
    return page;
  }

  const { data, error, isPending, isPlaceholderData, isFetching, fetchStatus, refetch } = useOptionalList(
    current && settled.query && resource && { key: resource.key, list, locked },
    settled.query ?? {},
    {},
  );
  if (data?.searchFields) {
    const { timeZone, searchFields } = data;
    // A reply only repeats a zone that it was sent.
    const said = {
      about,
      facts: { timeZone: settled.query?.timeZone ? facts.timeZone : timeZone, searchFields },
    };
    if (!sameData(heard, said)) setHeard(said);
  }
  return {
    facts,
    settled: { query: current && settled.query, isCurrent: isSettled },
    page: data,
    fixedFilter: (data as FixedPage<Row> | undefined)?.fixedFilter,
    isRefreshing: fetchStatus !== 'idle',
    isLoading:
      Boolean(current) && (!isSettled || isPending || isPlaceholderData || (isFetching && error !== null)),
    error: (isSettled && error) || undefined,
    retry: () => void refetch(),
  };
}
