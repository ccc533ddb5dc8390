'use client';

// The whole screen
export { ChangeList, type ChangeListProps } from './list/change-list/change-list.js';
export {
  useChangeList,
  type ChangeListState,
  type UseChangeListOptions,
} from './list/change-list/use-change-list.js';
export type { Column } from './list/change-list/columns.js';
export type { ChangeListMessages } from './list/change-list/messages.js';
export type { ListState } from '../core/list/table/url-state.js';

// Defaults, and the two types that every part shares
export { ChangelistProvider, type ChangelistProviderProps } from './app/provider/changelist-provider.js';
export type { Messages } from './app/provider/defaults.js';
export { useBrowserRouter } from './shared/router/browser-location.js';
export type { Router, RouterLinkProps } from './shared/router/types.js';
export type { Schema } from '../core/spec/schema/types.js';
export type { Spec } from '../core/spec/format/types.js';

// Editing a filter
export { FilterBuilder, type FilterBuilderProps } from './filter/builder/filter-builder.js';
export {
  useFilterBuilder,
  type FilterBuilderState,
  type UseFilterBuilderOptions,
} from './filter/builder/use-filter-builder.js';
export type { FilterBuilderMessages } from './filter/builder/messages.js';
export type { FilterActions } from '../core/filter/builder/actions.js';
export type { FilterGroup, FilterNode, FilterRule } from '../core/filter/builder/nodes.js';
export type { UnfinishedRule } from '../core/filter/builder/store.js';
export type { Operator } from '../core/backends/describe/operators.js';
export { FilterEditor, type FilterEditorProps } from './filter/editor/filter-editor.js';
export type { FilterEditorMessages, FilterView } from './filter/editor/messages.js';
export { FilterChips, type FilterChipsProps } from './filter/chips/filter-chips.js';
export type { FilterChipsMessages } from './filter/chips/messages.js';
export { FilterText, type FilterTextProps } from './filter/text/filter-text.js';
export {
  useFilterText,
  type FilterTextState,
  type UseFilterTextOptions,
} from './filter/text/use-filter-text.js';
export type { FilterTextMessages } from './filter/text/messages.js';

// Editors of one value
export { IpEditor } from './inputs/field-types/ip-editor.js';
export { PackedEditor } from './inputs/field-types/packed-editor.js';
export type { FieldTypeMessages } from './inputs/field-types/messages.js';
export type { Widget, WidgetProps, Widgets, FieldSource } from './inputs/widgets/types.js';
export type { Entry } from '../core/filter/input/entry.js';

// Counts, warnings and explanations
export { Explanation, type ExplanationProps } from './filter/insights/explanation.js';
export { FilterInsights, type FilterInsightsProps } from './filter/insights/filter-insights.js';
export {
  useFilterCount,
  useFilterInsights,
  type FilterInsightsState,
  type UseFilterInsightsOptions,
} from './filter/insights/use-filter-insights.js';
export type { ExplanationMessages } from './filter/insights/explanation-messages.js';
export type { FilterInsightsMessages } from './filter/insights/messages.js';
export type { Culprit } from './filter/insights/use-culprits.js';
export type { Count, CountFunction } from '../core/filter/insight/counter.js';
export type { Mend } from '../core/filter/insight/mends.js';
export type { FilterWarning } from '../core/filter/insight/warnings.js';

// Saved filters and publication windows
export { SavedFilters, type SavedFiltersProps } from './filter/saved/saved-filters.js';
export {
  useSavedFilters,
  type SavedFilter,
  type SavedFiltersState,
  type UseSavedFiltersOptions,
} from './filter/saved/use-saved-filters.js';
export type { SavedFiltersMessages } from './filter/saved/messages.js';
export type { SavedFilterRecord, SavedFilterStore } from '../core/filter/saved/record.js';
export type { SavedFilterProblem } from '../core/filter/saved/saved-list.js';
export {
  useActiveWindow,
  type ActiveWindowState,
  type UseActiveWindowOptions,
} from './filter/active-window/use-active-window.js';

// Search
export { Highlight, type HighlightProps } from './search/highlight.js';
export { HitCount, type HitCountMessages, type HitCountProps } from './search/hit-count.js';
export { SearchExcerpt, type SearchExcerptProps } from './search/search-excerpt.js';
export { useExcerpt } from './search/use-excerpt.js';
export { useHighlight } from './search/use-hits.js';
export type { SearchOptions } from './search/options.js';
export type { Piece } from '../core/search/pieces.js';

// Pages
export { DiggPaginator, type DiggPaginatorProps } from './list/paginator/digg-paginator.js';
export { NamePaginator, type NamePaginatorProps } from './list/paginator/name-paginator.js';
export {
  useDiggPaginator,
  type DiggPaginatorState,
  type UseDiggPaginatorOptions,
} from './list/paginator/use-digg-paginator.js';
export { useNamePaginator, type NamePaginatorState } from './list/paginator/use-name-paginator.js';
export { usePaginate, type LocalPage } from './list/paginator/use-paginate.js';
export type { DiggPaginatorMessages } from './list/paginator/digg-messages.js';
export type { NamePaginatorMessages } from './list/paginator/name-messages.js';
export type { PagingOptions } from './list/paginator/use-paging.js';

// Sections
export { BreakdownPicker, type BreakdownPickerProps } from './list/outliner/breakdown-picker.js';
export { OutlineContents, type OutlineContentsProps } from './list/outliner/outline-contents.js';
export { Outliner, type OutlinerProps, type SectionTemplate } from './list/outliner/outliner.js';
export {
  useBreakdown,
  type BreakdownState,
  type UseBreakdownOptions,
} from './list/outliner/use-breakdown.js';
export { useOutliner, type OutlinerState, type UseOutlinerOptions } from './list/outliner/use-outliner.js';
export { VirtualOutliner, type VirtualOutlinerProps } from './list/outliner/virtual-outliner.js';
export type { BreakdownPickerMessages } from './list/outliner/breakdown-messages.js';
export type { OutlinerMessages } from './list/outliner/messages.js';
export type { SectionView } from './list/outliner/section.js';
export type { Expansion } from '../core/list/outline/expansion.js';
export type { Section, Sectionizer } from '../core/list/outline/types.js';

// Picking, editing and ordering records
export { AutoComplete, type AutoCompleteProps } from './inputs/auto-complete/auto-complete.js';
export { useAutoComplete } from './inputs/auto-complete/use-auto-complete.js';
export type { AutoCompleteMessages } from './inputs/auto-complete/messages.js';
export type {
  AutoCompleteState,
  SuggestionSource,
  UseAutoCompleteOptions,
} from './inputs/auto-complete/types.js';
export type { SuggestionReply } from '../core/records/suggest/reply.js';
export type { Suggestion, SuggestionId } from '../core/records/suggest/suggestion.js';
export { AutoForm, type AutoFormProps } from './records/auto-form/auto-form.js';
export { useAutoForm } from './records/auto-form/use-auto-form.js';
export type { AutoFormMessages } from './records/auto-form/messages.js';
export type { AutoFormField, AutoFormState, UseAutoFormOptions } from './records/auto-form/types.js';
export {
  SortableList,
  type SortableListProps,
  type SortableRow,
} from './records/sortable-list/sortable-list.js';
export {
  useSortableList,
  type SortableListState,
  type UseSortableListOptions,
} from './records/sortable-list/use-sortable-list.js';
export type { SortableListMessages } from './records/sortable-list/messages.js';

// REST resources
export { ErrorBoundary, type ErrorBoundaryProps } from './server/error-boundary.js';
export { clearCache } from './server/use-client.js';
export { useResourceMutations, type ResourceMutations } from './server/use-resource-mutations.js';
export { useResourceItem, useResourceList } from './server/use-resource-queries.js';
export type { ErrorHandler } from './server/error-handlers.js';

// SQL logs
export { SqlDebugPanel, type SqlDebugPanelProps } from './debug/sql-debug-panel.js';
export { SqlSummary, type SqlSummaryProps } from './debug/sql-summary.js';
export { useSqlDebugPanel, type SqlDebugPanelState } from './debug/use-sql-debug-panel.js';
export { useSqlSummary, type SqlSummaryState, type UseSqlSummaryOptions } from './debug/use-sql-summary.js';
export type { SqlDebugPanelMessages } from './debug/messages.js';
export type { SqlSummaryMessages } from './debug/summary-messages.js';

// Links
export { ActiveNavLink, type ActiveNavLinkProps } from './app/nav/active-nav-link.js';
export { IfActive, type IfActiveProps } from './app/nav/if-active.js';
export { SchemeGuard, type SchemeGuardProps } from './app/nav/scheme-guard.js';
export { useIsActive, type ActiveOptions } from './app/nav/use-is-active.js';
export { useSecureHref } from './app/nav/use-secure-href.js';

// Conditions and site settings
export { FancyIf, type FancyIfProps } from './app/fancy-if/fancy-if.js';
export { useCondition, type ConditionState, type UseConditionOptions } from './app/fancy-if/use-condition.js';
export type { Permissions } from './app/fancy-if/permissions.js';
export { readSettings } from './app/settings/read-settings.js';
export { useMediaUrl, useSettings } from './app/settings/use-settings.js';
