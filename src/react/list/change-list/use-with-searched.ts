import { useMemo } from 'react';
import { atOnce } from '../../../core/base/data/work.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ChangeListState } from './use-change-list.js';

/** A list as an app gets it. Its `searched` needs a whole sort, so that is done only once it is read. */
export function useWithSearched<Row>(list: ChangeListState<Row>): ChangeListState<Row> {
  const { inMemory, rowsInMemory } = list;
  const searched = useStable(
    inMemory?.searched,
    (kept, next) => kept?.set === next?.set && kept?.order === next?.order,
  );
  const read = useMemo(() => {
    let rows: readonly Row[] | undefined;
    // A new array, where the app has given one.
    return () => (rows ??= rowsInMemory && searched && [...atOnce(searched.sorted())]);
  }, [searched, rowsInMemory]);
  return list.resource
    ? list
    : Object.defineProperty({ ...list }, 'searched', { get: read, enumerable: true });
}
