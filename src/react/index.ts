'use client';

// The whole screen
export { ChangeList, type ChangeListProps } from './change-list/change-list.js';
export {
  useChangeList,
  type ChangeListState,
  type UseChangeListOptions,
} from './change-list/use-change-list.js';
export type { Column } from './change-list/columns.js';
export type { ChangeListMessages } from './change-list/messages.js';
export type { ListState } from '../core/list/url-state.js';

// Defaults, and the two types that every part shares
export { ChangelistProvider, type ChangelistProviderProps } from './provider/changelist-provider.js';
export type { Messages } from './provider/defaults.js';
export { useBrowserRouter } from './router/browser-location.js';
export type { Router, RouterLinkProps } from './router/types.js';
export type { Schema } from '../core/schema/types.js';
export type { Spec } from '../core/spec/types.js';

// Editing a filter
export { FilterBuilder, type FilterBuilderProps } from './filter-builder/filter-builder.js';
export {
  useFilterBuilder,
  type FilterBuilderState,
  type UseFilterBuilderOptions,
} from './filter-builder/use-filter-builder.js';
export type { FilterBuilderMessages } from './filter-builder/messages.js';
export type { FilterActions } from '../core/builder/actions.js';
export type { FilterGroup, FilterNode, FilterRule } from '../core/builder/nodes.js';
export type { UnfinishedRule } from '../core/builder/store.js';
export type { Operator } from '../core/describe/operators.js';
export { FilterEditor, type FilterEditorProps } from './filter-editor/filter-editor.js';
export type { FilterEditorMessages, FilterView } from './filter-editor/messages.js';
export { FilterChips, type FilterChipsProps } from './filter-chips/filter-chips.js';
export type { FilterChipsMessages } from './filter-chips/messages.js';
export { FilterText, type FilterTextProps } from './filter-text/filter-text.js';
export {
  useFilterText,
  type FilterTextState,
  type UseFilterTextOptions,
} from './filter-text/use-filter-text.js';
export type { FilterTextMessages } from './filter-text/messages.js';

// Editors of one value
export { IpEditor } from './field-types/ip-editor.js';
export { PackedEditor } from './field-types/packed-editor.js';
export type { FieldTypeMessages } from './field-types/messages.js';
export type { Widget, WidgetProps, Widgets, FieldSource } from './widgets/types.js';
export type { Entry } from '../core/input/entry.js';

// Counts, warnings and explanations
export { Explanation, type ExplanationProps } from './filter-insights/explanation.js';
export { FilterInsights, type FilterInsightsProps } from './filter-insights/filter-insights.js';
export {
  useFilterCount,
  useFilterInsights,
  type FilterInsightsState,
  type UseFilterInsightsOptions,
} from './filter-insights/use-filter-insights.js';
export type { ExplanationMessages } from './filter-insights/explanation-messages.js';
export type { FilterInsightsMessages } from './filter-insights/messages.js';
export type { Culprit } from './filter-insights/use-culprits.js';
export type { Count, CountFunction } from '../core/insight/counter.js';
export type { Mend } from '../core/insight/mends.js';
export type { FilterWarning } from '../core/insight/warnings.js';

// Saved filters and publication windows
export { SavedFilters, type SavedFiltersProps } from './saved-filters/saved-filters.js';
export {
  useSavedFilters,
  type SavedFilter,
  type SavedFiltersState,
  type UseSavedFiltersOptions,
} from './saved-filters/use-saved-filters.js';
export type { SavedFiltersMessages } from './saved-filters/messages.js';
export type { SavedFilterRecord, SavedFilterStore } from '../core/saved/record.js';
export type { SavedFilterProblem } from '../core/saved/saved-list.js';
export {
  useActiveWindow,
  type ActiveWindowState,
  type UseActiveWindowOptions,
} from './active-window/use-active-window.js';

// Search
export { Highlight, type HighlightProps } from './search/highlight.js';
export { HitCount, type HitCountMessages, type HitCountProps } from './search/hit-count.js';
export { SearchExcerpt, type SearchExcerptProps } from './search/search-excerpt.js';
export { useExcerpt } from './search/use-excerpt.js';
export { useHighlight } from './search/use-hits.js';
export type { SearchOptions } from './search/options.js';
export type { Piece } from '../core/search/pieces.js';

// Pages
export { DiggPaginator, type DiggPaginatorProps } from './paginator/digg-paginator.js';
export { NamePaginator, type NamePaginatorProps } from './paginator/name-paginator.js';
export {
  useDiggPaginator,
  type DiggPaginatorState,
  type UseDiggPaginatorOptions,
} from './paginator/use-digg-paginator.js';
export { useNamePaginator, type NamePaginatorState } from './paginator/use-name-paginator.js';
export { usePaginate, type LocalPage } from './paginator/use-paginate.js';
export type { DiggPaginatorMessages } from './paginator/digg-messages.js';
export type { NamePaginatorMessages } from './paginator/name-messages.js';
export type { PagingOptions } from './paginator/use-paging.js';

// Sections
export { BreakdownPicker, type BreakdownPickerProps } from './outliner/breakdown-picker.js';
export { OutlineContents, type OutlineContentsProps } from './outliner/outline-contents.js';
export { Outliner, type OutlinerProps, type SectionTemplate } from './outliner/outliner.js';
export { useBreakdown, type BreakdownState, type UseBreakdownOptions } from './outliner/use-breakdown.js';
export { useOutliner, type OutlinerState, type UseOutlinerOptions } from './outliner/use-outliner.js';
export { VirtualOutliner, type VirtualOutlinerProps } from './outliner/virtual-outliner.js';
export type { BreakdownPickerMessages } from './outliner/breakdown-messages.js';
export type { OutlinerMessages } from './outliner/messages.js';
export type { SectionView } from './outliner/section.js';
export type { Expansion } from '../core/outline/expansion.js';
export type { Section, Sectionizer } from '../core/outline/types.js';

// Picking, editing and ordering records
export { AutoComplete, type AutoCompleteProps } from './auto-complete/auto-complete.js';
export { useAutoComplete } from './auto-complete/use-auto-complete.js';
export type { AutoCompleteMessages } from './auto-complete/messages.js';
export type { AutoCompleteState, SuggestionSource, UseAutoCompleteOptions } from './auto-complete/types.js';
export type { SuggestionReply } from '../core/suggest/reply.js';
export type { Suggestion, SuggestionId } from '../core/suggest/suggestion.js';
export { AutoForm, type AutoFormProps } from './auto-form/auto-form.js';
export { useAutoForm } from './auto-form/use-auto-form.js';
export type { AutoFormMessages } from './auto-form/messages.js';
export type { AutoFormField, AutoFormState, UseAutoFormOptions } from './auto-form/types.js';
export { SortableList, type SortableListProps, type SortableRow } from './sortable-list/sortable-list.js';
export {
  useSortableList,
  type SortableListState,
  type UseSortableListOptions,
} from './sortable-list/use-sortable-list.js';
export type { SortableListMessages } from './sortable-list/messages.js';

// REST resources
export { ErrorBoundary, type ErrorBoundaryProps } from './resource/error-boundary.js';
export { useResourceMutations, type ResourceMutations } from './resource/use-resource-mutations.js';
export { useResourceItem, useResourceList } from './resource/use-resource-queries.js';
export type { ErrorHandler } from './resource/error-handlers.js';

// SQL logs
export { SqlDebugPanel, type SqlDebugPanelProps } from './sql-debug-panel/sql-debug-panel.js';
export { SqlSummary, type SqlSummaryProps } from './sql-debug-panel/sql-summary.js';
export { useSqlDebugPanel, type SqlDebugPanelState } from './sql-debug-panel/use-sql-debug-panel.js';
export {
  useSqlSummary,
  type SqlSummaryState,
  type UseSqlSummaryOptions,
} from './sql-debug-panel/use-sql-summary.js';
export type { SqlDebugPanelMessages } from './sql-debug-panel/messages.js';
export type { SqlSummaryMessages } from './sql-debug-panel/summary-messages.js';

// Links
export { ActiveNavLink, type ActiveNavLinkProps } from './nav/active-nav-link.js';
export { IfActive, type IfActiveProps } from './nav/if-active.js';
export { SchemeGuard, type SchemeGuardProps } from './nav/scheme-guard.js';
export { useIsActive, type ActiveOptions } from './nav/use-is-active.js';
export { useSecureHref } from './nav/use-secure-href.js';

// Conditions and site settings
export { FancyIf, type FancyIfProps } from './fancy-if/fancy-if.js';
export { useCondition, type ConditionState, type UseConditionOptions } from './fancy-if/use-condition.js';
export type { Permissions } from './fancy-if/permissions.js';
export { readSettings } from './settings/read-settings.js';
export { useMediaUrl, useSettings } from './settings/use-settings.js';
