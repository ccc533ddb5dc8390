'use client';

export { FilterBuilder, type FilterBuilderProps } from '../filter/builder/filter-builder.js';
export {
  useFilterBuilder,
  type FilterBuilderState,
  type HeadlessFilterBuilder,
  type UseFilterBuilderOptions,
} from '../filter/builder/use-filter-builder.js';
export type { FilterControl } from '../filter/builder/controls-of.js';
export type { FilterBuilderMessages } from '../filter/builder/messages.js';
export type { FilterActions } from '../../core/filter/builder/actions.js';
export type { FilterGroup, FilterNode, FilterRule } from '../../core/filter/builder/nodes.js';
export type { UnfinishedRule } from '../../core/filter/builder/store.js';
export type { Operator } from '../../core/backends/describe/operators.js';
export type { Widget, WidgetProps, Widgets, FieldSource } from '../inputs/widgets/types.js';
export type { Entry } from '../../core/filter/input/entry.js';
