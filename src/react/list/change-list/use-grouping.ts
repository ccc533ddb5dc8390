import { useMemo } from 'react';
import {
  breakdownOrdering,
  chosenLevels,
  levelOptions,
  type GroupLevel,
} from '../../../core/list/table/breakdown.js';
import { groupOrdering } from '../../../core/list/table/columns.js';
import type { ListState } from '../../../core/list/table/url-state.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useStable } from '../../shared/primitives/use-stable.js';

/** How a list is grouped: as the app says, or as the reader has chosen from its options. */
export interface Grouping<Row> {
  own: readonly GroupLevel<Row>[];
  /** By id. Undefined where the reader has no choice. */
  options: ReadonlyMap<string, GroupLevel<Row>> | undefined;
  levelsIn(state: ListState): readonly GroupLevel<Row>[];
  /** What keeps those levels' groups together across pages. */
  orderingIn(state: ListState): string[];
}

export function useGrouping<Row>(
  groupBy: readonly GroupLevel<Row>[] | undefined,
  groupOptions: readonly GroupLevel<Row>[] | undefined,
  schema: Schema | undefined,
  sortsByCount: boolean,
): Grouping<Row> {
  const own = useStable(groupBy ?? []);
  const offered = useStable(groupOptions);
  return useMemo(() => {
    const options = offered && levelOptions(own, offered);
    const levelsIn: Grouping<Row>['levelsIn'] = (state) =>
      options && state.groupBy ? chosenLevels(state.groupBy, options) : own;
    const orderingOf = options ? breakdownOrdering : groupOrdering;
    return {
      own,
      options,
      levelsIn,
      orderingIn: (state) =>
        schema ? orderingOf(levelsIn(state), schema, sortsByCount, state.ordering) : [],
    };
  }, [own, offered, schema, sortsByCount]);
}
