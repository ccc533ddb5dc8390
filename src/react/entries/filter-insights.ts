'use client';

export { FilterInsights, type FilterInsightsProps } from '../filter/insights/filter-insights.js';
export {
  useFilterCount,
  useFilterInsights,
  type FilterInsightsState,
  type UseFilterInsightsOptions,
} from '../filter/insights/use-filter-insights.js';
export type { FilterInsightsMessages } from '../filter/insights/messages.js';
export type { Culprit } from '../filter/insights/use-culprits.js';
export type { Count, CountFunction } from '../../core/filter/insight/counter.js';
export type { Mend } from '../../core/filter/insight/mends.js';
export type { FilterWarning } from '../../core/filter/insight/warnings.js';
