import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import type { ErrorOverrides } from '../../../core/base/text/error-text.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { SqlDebugPanelMessages } from '../../debug/messages.js';
import type { SqlSummaryMessages } from '../../debug/summary-messages.js';
import type { FilterBuilderMessages } from '../../filter/builder/messages.js';
import type { FilterChipsMessages } from '../../filter/chips/messages.js';
import type { FilterEditorMessages } from '../../filter/editor/messages.js';
import type { ExplanationMessages } from '../../filter/insights/explanation-messages.js';
import type { FilterInsightsMessages } from '../../filter/insights/messages.js';
import type { SavedFiltersMessages } from '../../filter/saved/messages.js';
import type { FilterTextMessages } from '../../filter/text/messages.js';
import type { AutoCompleteMessages } from '../../inputs/auto-complete/messages.js';
import type { FieldTypeMessages } from '../../inputs/field-types/messages.js';
import type { WidgetMessages } from '../../inputs/widgets/messages.js';
import type { ActionBarMessages } from '../../list/actions/messages.js';
import type { ChangeListMessages } from '../../list/change-list/messages.js';
import type { ColumnPickerMessages } from '../../list/column-picker/messages.js';
import type { ExportButtonMessages } from '../../list/export/messages.js';
import type { FacetsMessages } from '../../list/facets/messages.js';
import type { BreakdownPickerMessages } from '../../list/outliner/breakdown-messages.js';
import type { OutlinerMessages } from '../../list/outliner/messages.js';
import type { DiggPaginatorMessages } from '../../list/paginator/digg-messages.js';
import type { NamePaginatorMessages } from '../../list/paginator/name-messages.js';
import type { ResourceListMessages } from '../../list/resource/messages.js';
import type { OwnSavedViewsMessages } from '../../list/saved-views/messages.js';
import type { AutoFormMessages } from '../../records/auto-form/messages.js';
import type { SortableListMessages } from '../../records/sortable-list/messages.js';
import type { HitCountMessages } from '../../search/messages.js';
import type { DragMessages } from '../../shared/drag/types.js';
import type { CommonWords, ZoneMessages } from '../../shared/messages.js';

/** What several components say. */
export interface CommonMessages
  extends
    CommonWords,
    Omit<WidgetMessages, 'autoComplete' | 'loading' | 'matches'>,
    DragMessages,
    ZoneMessages {
  /** Names the hidden button with which a screen reader closes a list. */
  dismiss: string;
  /** Spoken. With `orMore`, the server has not said how many there are in all. */
  matches(count: number, orMore?: boolean): string;
  /** Where a move would put something. Only FilterBuilder has groups, and its outermost has no number. */
  place(position: number, size: number, group?: number): string;
}

/** Each component keeps its own table, so that an app carries only the strings that it shows. */
interface MessageTables {
  common: CommonMessages;
  /** Operators, date parts, periods and sentences, wherever a rule is put in words. */
  rules: DescribeMessages;
  changeList: ChangeListMessages;
  actionBar: ActionBarMessages;
  autoComplete: AutoCompleteMessages;
  autoForm: AutoFormMessages;
  columnPicker: ColumnPickerMessages;
  diggPaginator: DiggPaginatorMessages;
  exportButton: ExportButtonMessages;
  facets: FacetsMessages;
  fieldTypes: FieldTypeMessages;
  filterBuilder: FilterBuilderMessages;
  filterEditor: FilterEditorMessages;
  explanation: ExplanationMessages;
  filterInsights: FilterInsightsMessages;
  filterChips: FilterChipsMessages;
  filterText: FilterTextMessages;
  hitCount: HitCountMessages;
  namePaginator: NamePaginatorMessages;
  outliner: OutlinerMessages;
  breakdownPicker: BreakdownPickerMessages;
  resourceList: ResourceListMessages;
  savedFilters: SavedFiltersMessages;
  /** What it shares with SavedFilters comes from `savedFilters`. */
  savedViews: OwnSavedViewsMessages;
  sortableList: SortableListMessages;
  sqlDebugPanel: SqlDebugPanelMessages;
  sqlSummary: SqlSummaryMessages;
}

/** Replacements for visible and spoken strings: those that components share, errors by code, and each component's own. */
export type Messages = { [Name in keyof MessageTables]?: Overrides<MessageTables[Name]> } & {
  errors?: ErrorOverrides;
};
