import { useMemo } from 'react';
import { isFreeText, stillFits, valueSearch } from '../../../core/server/values/value-search.js';
import { findTarget, rootOf } from '../../../core/spec/schema/path.js';
import type { NotedValue } from '../builder/insight-slots.js';
import { ValueCount } from '../insights/badges.js';
import { useTallyPlan } from './use-tally-plan.js';
import { useSource } from './value-source.js';

/** The values of a text field that hold some text, each with how many rows have it, whatever the filter. */
export function useFieldValues(path: string | undefined, typed: string): NotedValue[] {
  const source = useSource(path !== undefined);
  const search = useMemo(() => {
    const target = source && path !== undefined && findTarget(rootOf(source.options.schema), path);
    return target && isFreeText(target) ? valueSearch(target, typed, []) : undefined;
  }, [source, path, typed]);
  const { result = [], isStale } = useTallyPlan(source, search, { subject: path, isTyped: typed !== '' });
  return result
    .filter(({ value }) => stillFits(value, typed))
    .map(({ value, count }) => ({ value, note: <ValueCount count={count} isStale={isStale} isAlone /> }));
}
