import { useMemo, useSyncExternalStore } from 'react';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import type { Count } from '../../../core/filter/insight/counter.js';
import { applyMend, type Mend } from '../../../core/filter/insight/mends.js';
import { nodeSpecs, specWithChoice } from '../../../core/filter/insight/questions.js';
import { findWarnings, type FilterWarning } from '../../../core/filter/insight/warnings.js';
import { todayIn } from '../../../core/spec/format/period.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { neverChanges, useDefault } from '../../shared/defaults.js';
import type { ExpressionBuilderProps } from '../builder/expression-props.js';
import type { FilterBuilderState } from '../builder/use-filter-state.js';
import { useCountedRows, useCounter, type CountOptions } from './use-counter.js';
import { useCount, type Counting } from './use-counts.js';
import { useCulprits, type Culprit } from './use-culprits.js';

export interface UseFilterInsightsOptions extends CountOptions {
  /** The state from `useFilterBuilder`, which the views inside share. */
  builder: FilterBuilderState;
  /** The zone that dates are read in. Give the views and the list the same. @default the provider's, or 'UTC' */
  timeZone?: string;
  /** The moment that relative dates count from. @default the clock's */
  now?: Date | number;
}

export interface FilterInsightsState {
  warnings: readonly FilterWarning[];
  /** Makes one of a warning's mends, as one step of the undo history. */
  mend(mend: Mend): void;
  /** How many rows the whole filter selects. Undefined with nothing to count by, or an invalid spec. */
  total: Count | undefined;
  /** With a total of 0, and once they are known: what to remove to bring rows back, the most rows first. */
  culprits: readonly Culprit[] | undefined;
  /** Why a count failed. */
  error: Error | undefined;
  /** Asks again for the counts that failed. */
  retry(): void;
  /** For `useFilterCount`. What it holds is not public. */
  counting: Counting | undefined;
}

const noError = (): undefined => undefined;

/** FilterInsights without its markup: warnings, the total, and what stands in the way of results. */
export function useFilterInsights(
  options: ExpressionBuilderProps<UseFilterInsightsOptions>,
): FilterInsightsState;
export function useFilterInsights(options: UseFilterInsightsOptions): FilterInsightsState;
export function useFilterInsights(
  given: ExpressionBuilderProps<UseFilterInsightsOptions>,
): FilterInsightsState {
  const options = given as UseFilterInsightsOptions;
  if (!options.builder?.root) throw new TypeError('builder is missing. Give what useFilterBuilder returns.');
  const {
    root,
    spec,
    error: invalid,
    schema,
    allowRegex,
    allowExpressions,
    locked,
    actions,
    limits: { maxDepth, maxRules },
  } = options.builder;
  const timeZone = useDefault('timeZone', options.timeZone);
  const now = options.now === undefined ? undefined : +options.now;
  // With the day in it, the first render after midnight works everything out anew.
  const today = todayIn({ timeZone, now });
  const clock = useMemo(() => ({ timeZone, now, today }), [timeZone, now, today]);
  const warnings = useMemo(
    () => findWarnings(root, clock, { maxDepth, maxRules }),
    [root, clock, maxDepth, maxRules],
  );

  const counter = useCounter(
    options,
    useCountedRows(options, options.builder),
    { schema, allowRegex, allowExpressions, timeZone, now },
    locked?.spec,
    root.scope.allowQuantifiers,
  );
  const counting = useMemo(
    () => counter && { counter, root, specs: nodeSpecs(root), clock },
    [counter, root, clock],
  );
  const total = useCount(counting, invalid ? undefined : (root.spec ?? spec));
  const culprits = useCulprits(total?.value === 0 ? counting : undefined);
  const error = useSyncExternalStore(
    counter?.failure.subscribe ?? neverChanges,
    counter?.failure.read ?? noError,
    noError,
  );
  return {
    warnings,
    mend: (mend) => applyMend(actions, mend),
    total,
    culprits,
    error,
    retry: () => counter?.retry(),
    counting,
  };
}

/**
 * How many rows a rule or group matches on its own, or with a `choice`, how many the filter would then select.
 * `index` is 1 for a range's upper end. Undefined where there is nothing to count.
 */
export function useFilterCount(
  { counting }: Pick<FilterInsightsState, 'counting'>,
  node: FilterNode,
  choice?: { value: Scalar; index?: number },
): Count | undefined {
  const { value, index } = choice ?? {};
  const spec = useMemo(() => {
    if (!counting || value === undefined) return counting?.specs.get(node.id);
    return node.kind === 'rule' ? specWithChoice(counting.root, node, value, index) : undefined;
  }, [counting, node, value, index]);
  return useCount(counting, spec);
}
