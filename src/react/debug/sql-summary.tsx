import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { splitProps } from '../shared/primitives/split-props.js';
import { useSqlSummary, type UseSqlSummaryOptions } from './use-sql-summary.js';

export interface SqlSummaryProps
  extends UseSqlSummaryOptions, Omit<ComponentPropsWithoutRef<'span'>, 'children'> {}

/** One line: "58 queries, 11 ms". */
export const SqlSummary = forwardRef<HTMLSpanElement, SqlSummaryProps>(function SqlSummary(props, ref) {
  const [options, rootProps] = splitProps(props, ['queries', 'log', 'enabled', 'locale', 'messages']);
  const { text, error } = useSqlSummary(options);
  if (!options.enabled) return null;
  return (
    <span dir="auto" title={error?.message} {...rootProps} ref={ref} data-cl="sql-summary" data-part="root">
      {text}
    </span>
  );
});
