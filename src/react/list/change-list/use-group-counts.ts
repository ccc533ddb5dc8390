import { useMemo } from 'react';
import { rowsIn, type RowSet } from '../../../core/backends/columns/row-table.js';
import { atOnce } from '../../../core/base/data/work.js';
import type { OutlineContext, Section, SectionGroup } from '../../../core/list/outline/types.js';
import type { GroupLevel } from '../../../core/list/table/breakdown.js';
import { grouperOf, type Grouper, type GroupSizes } from '../../../core/list/table/group-sizes.js';
import type { Counted } from '../../../core/server/sections/count-sections.js';
import {
  countGroups,
  selectGroupsOf,
  waysToCount,
  type CountedGroups,
  type Way,
} from '../../../core/server/sections/table-groups.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { or } from '../../../core/spec/write/combine.js';
import { useInquiry, type Inquiry } from '../../server/tallies/use-inquiry.js';
import type { ChangeListState } from './use-change-list.js';
import { useGroupSizes } from './use-group-sizes.js';
import type { ListTallies } from './use-list-tallies.js';

/** All the rows of a group, or of the list, on whatever page they are. */
export interface Whole {
  /** In memory: the sizes of the groups inside. */
  sizes?: readonly GroupSizes[];
  /** On a server: what selects them, one after the other. */
  filters?: readonly Spec[];
  isStale: boolean;
}

/** What counts a table's groups. */
export interface GroupCounter<Row> {
  /** In memory, one for each level. */
  groupers: readonly Grouper<Row>[];
  /** On a server, those of each level. */
  ways: readonly (readonly Way<Row>[])[];
  source: ListTallies['source'];
  locale: string;
  /** Undefined while it is being counted, and null where it cannot be. */
  whole: Whole | undefined | null;
}

export type LevelCounts<Row> =
  | { status: 'loading' | 'unavailable' }
  | { status: 'failed'; retry: (() => void) | undefined }
  | { status: 'ready'; find(section: SectionGroup<Row>): (Whole & { count: number }) | undefined };

export function useGroupCounter<Row extends object>(
  { schema, timeZone, page, inMemory, rowsInMemory, locked, isLoading }: ChangeListState<Row>,
  { source, filter, isBehind }: ListTallies,
  levels: readonly GroupLevel<Row>[],
  locale: string,
): GroupCounter<Row> {
  const matches = inMemory?.matches?.set as RowSet<Row> | undefined;
  const isLocal = matches !== undefined;
  const context = useMemo((): OutlineContext => ({ locale, timeZone }), [locale, timeZone]);
  const groupers = useMemo(
    () => (schema && isLocal ? levels.map((level) => grouperOf(level, schema, context)) : []),
    [levels, schema, isLocal, context],
  );
  const isGrouped = groupers.length > 0;
  // A sectionizer may read anything, so a new array of the same rows is counted again.
  const counted = useMemo(
    () => (isGrouped && matches && rowsInMemory ? [...atOnce(rowsIn(matches))] : undefined),
    [isGrouped, matches, rowsInMemory],
  );
  const { sizes, isStale } = useGroupSizes(counted, groupers, locked);
  const rows = isLocal ? undefined : page?.rows;
  const ways = useMemo(
    () => (schema && rows ? levels.map((level) => waysToCount(level, rows, { ...context, schema })) : []),
    [levels, rows, schema, context],
  );
  const whole = isLocal
    ? sizes && { sizes: [sizes], isStale: isStale || isLoading }
    : filter && { filters: [filter], isStale: isBehind };
  return { groupers, ways, source: isLocal ? undefined : source, locale, whole };
}

export const UNAVAILABLE = { status: 'unavailable' } as const;

const total = (parts: readonly { count: number }[]): number =>
  parts.reduce((sum, { count }) => sum + count, 0);

/** A group on the page, or the page itself, whose depth is 0. */
export type Within<Row> = Pick<Section<Row>, 'depth' | 'keyPath' | 'items'>;

function inMemory<Row>(
  grouper: Grouper<Row>,
  sizes: readonly GroupSizes[],
  isStale: boolean,
): LevelCounts<Row> {
  return {
    status: 'ready',
    find(section) {
      const parts = [...grouper.tokensIn(section)].flatMap((token) =>
        sizes.flatMap((each) => each.get(token) ?? []),
      );
      return parts.length
        ? { count: total(parts), sizes: parts.map(({ inside }) => inside), isStale }
        : undefined;
    },
  };
}

function useFromServer<Row extends object>(
  { ways: allWays, source, locale }: GroupCounter<Row>,
  whole: Whole | undefined,
  { depth, keyPath, items }: Within<Row>,
): LevelCounts<Row> {
  const ways = allWays[depth] ?? [];
  function inquiry(
    tried: readonly Way<Row>[],
    narrowed: readonly Spec[],
  ): Inquiry<CountedGroups> | undefined {
    if (!whole?.filters || !tried.length) return undefined;
    const levels = tried.map(({ level }) => level);
    const filters = [...whole.filters, ...narrowed];
    return {
      kind: ['groups', levels, keyPath, locale, narrowed.length],
      about: filters,
      run: (from, signal) => countGroups(from, levels, { filters, locale, signal }),
    };
  }

  // One answer serves every page, unless there are more groups than the server gives at once.
  const all = useInquiry(source, inquiry(ways, []));
  const way = all.status === 'ready' ? ways[all.answer.way] : undefined;
  const isCut = all.status === 'ready' && all.answer.more;
  const onPage = isCut && way && source ? selectGroupsOf(items, way, source.options) : undefined;
  const some = useInquiry(source, onPage ? inquiry([way!], [onPage]) : undefined);
  const found = onPage ? some : all;

  const counted = found.status === 'ready' ? found.answer.counted : undefined;
  const byToken = useMemo(() => {
    const groups = new Map<string, Counted[]>();
    for (const each of (way && counted) ?? []) {
      const token = way!.tokenOf(each.value);
      groups.set(token, [...(groups.get(token) ?? []), each]);
    }
    return groups;
  }, [counted, way]);

  if (!ways.length || (found.status === 'ready' && found.answer.more)) return UNAVAILABLE;
  if (found.status !== 'ready') return found;
  return {
    status: 'ready',
    find(section) {
      const parts = [...way!.tokensIn(section)].flatMap((token) => byToken.get(token) ?? []);
      if (!parts.length) return undefined;
      const filters = [...whole!.filters!, or(...parts.map(({ spec }) => spec))];
      return { count: total(parts), filters, isStale: whole!.isStale || found.isStale };
    },
  };
}

/** The true counts of the groups inside `whole`. */
export function useLevelCounts<Row extends object>(
  counter: GroupCounter<Row>,
  whole: Whole | undefined | null,
  within: Within<Row>,
): LevelCounts<Row> {
  const fromServer = useFromServer(counter, whole ?? undefined, within);
  if (whole === null) return UNAVAILABLE;
  return whole?.sizes ? inMemory(counter.groupers[within.depth]!, whole.sizes, whole.isStale) : fromServer;
}
