import type { QueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { RowSet } from '../../../core/backends/columns/row-table.js';
import type { CompileOptions } from '../../../core/backends/evaluate/compile.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import type { ListDescription } from '../../../core/server/resource/description.js';
import { createBatcher, type Batcher } from '../../../core/server/tallies/batcher.js';
import { localSource } from '../../../core/server/tallies/local-source.js';
import { remoteSource } from '../../../core/server/tallies/remote-source.js';
import type { TallySource } from '../../../core/server/tallies/source.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { useCacheEra, useClient } from '../use-client.js';
import { keyOf } from '../use-resource-queries.js';

export interface TallySourceOptions {
  /** Rows in memory, with the locked rules and the search already applied. */
  rows?: RowSet | undefined;
  resource?: Pick<Resource<unknown, never>, 'key' | 'tally'> | undefined;
  description?: ListDescription | undefined;
  /** For a server. */
  search?: string | undefined;
  locked?: Spec | undefined;
  /** The app's zone, which a server is sent. */
  sentZone?: string | undefined;
  /** Keep it stable. Undefined until the schema is known. */
  options: CompileOptions | undefined;
}

/** A source, and what tells its answers from another's in the cache. */
export interface KeyedSource extends TallySource {
  /** Whose rows they are. Counts of another's never stand in while new ones load. */
  readonly whose: readonly unknown[];
  readonly which: unknown;
  readonly isRemote: boolean;
}

const batchers = new WeakMap<QueryClient, { era: number | undefined; batcher: Batcher }>();

/** One for all the components of a page, so that their asks go together. */
function batcherOf(client: QueryClient, era: number | undefined): Batcher {
  const kept = batchers.get(client);
  if (kept && kept.era === era) return kept.batcher;
  const batcher = createBatcher();
  batchers.set(client, { era, batcher });
  return batcher;
}

let localSources = 0;

const nextLocalKey = (): number => ++localSources;

/** Undefined while there is nothing to ask yet, and null where a server has no tallies. */
export function useTallySource(given: TallySourceOptions): KeyedSource | undefined | null {
  const { rows, resource, description, search = '', sentZone, options } = given;
  const client = useClient();
  const era = useCacheEra();
  const locked = useStable(given.locked);
  const latest = useLatest(resource);
  const key = resource?.key;
  const offer = description?.tally;
  const hasNone = resource !== undefined && (!resource.tally || (description !== undefined && !offer));

  return useMemo(() => {
    if (hasNone) return null;
    if (!options) return undefined;
    if (key === undefined) {
      const whose = ['changelist', 'rows', locked];
      return rows && { ...localSource(rows, options), whose, which: nextLocalKey(), isRemote: false };
    }
    const source = remoteSource(
      {
        key,
        offer,
        locked,
        search: search.trim(),
        timeZone: sentZone,
        // A resource written inline is a new one on every render.
        send: (question, signal) => latest.current!.tally!(question, { signal }),
      },
      options,
      batcherOf(client, era),
    );
    const whose = [...keyOf({ key }), 'tallies', { era, locked, sentZone }];
    return { ...source, whose, which: search.trim(), isRemote: true };
  }, [hasNone, options, key, rows, locked, offer, search, sentZone, latest, client, era]);
}
