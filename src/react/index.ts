'use client';

export type { FilterActions } from '../core/builder/actions.js';
export type { FilterGroup, FilterNode, FilterRule } from '../core/builder/nodes.js';
export type { UnfinishedRule } from '../core/builder/store.js';
export type { Operator } from '../core/describe/operators.js';
export type { Schema } from '../core/schema/types.js';
export type { Spec } from '../core/spec/types.js';
export { FilterBuilder, type FilterBuilderProps } from './filter-builder/filter-builder.js';
export type { FilterBuilderMessages } from './filter-builder/messages.js';
export {
  useFilterBuilder,
  type FilterBuilderState,
  type UseFilterBuilderOptions,
} from './filter-builder/use-filter-builder.js';
export { ChangelistProvider, type ChangelistProviderProps } from './provider/changelist-provider.js';
export type { Messages } from './provider/defaults.js';
export type { Widget, WidgetProps, Widgets } from './widgets/types.js';
