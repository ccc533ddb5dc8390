import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import type { Operator } from '../../../core/backends/describe/operators.js';
import type { ErrorMessages } from '../../../core/base/text/error-text.js';
import type { SqlDebugPanelMessages } from '../../debug/messages.js';
import type { SqlSummaryMessages } from '../../debug/summary-messages.js';
import type { OwnFilterBuilderMessages } from '../../filter/builder/messages.js';
import type { FilterChipsMessages } from '../../filter/chips/messages.js';
import type { FilterEditorMessages } from '../../filter/editor/messages.js';
import type { ExplanationMessages } from '../../filter/insights/explanation-messages.js';
import type { OwnFilterInsightsMessages } from '../../filter/insights/messages.js';
import type { OwnSavedFiltersMessages } from '../../filter/saved/messages.js';
import type { OwnFilterTextMessages } from '../../filter/text/messages.js';
import type { OwnAutoCompleteMessages } from '../../inputs/auto-complete/messages.js';
import type { FieldTypeMessages } from '../../inputs/field-types/messages.js';
import type { OwnActionBarMessages } from '../../list/actions/messages.js';
import type { OwnChangeListMessages } from '../../list/change-list/messages.js';
import type { OwnColumnPickerMessages } from '../../list/column-picker/messages.js';
import type { ExportButtonMessages } from '../../list/export/messages.js';
import type { OwnFacetsMessages } from '../../list/facets/messages.js';
import type { BreakdownPickerMessages } from '../../list/outliner/breakdown-messages.js';
import type { OwnOutlinerMessages } from '../../list/outliner/messages.js';
import type { DiggPaginatorMessages } from '../../list/paginator/digg-messages.js';
import type { NamePaginatorMessages } from '../../list/paginator/name-messages.js';
import type { OwnResourceListMessages } from '../../list/resource/messages.js';
import type { OwnSavedViewsMessages } from '../../list/saved-views/messages.js';
import type { OwnAutoFormMessages } from '../../records/auto-form/messages.js';
import type { OwnSortableListMessages } from '../../records/sortable-list/messages.js';
import type { HitCountMessages } from '../../search/messages.js';
import type { CommonMessages } from './messages.js';

type Operators<Name extends Operator> = Pick<DescribeMessages['operators'], Name>;

/** A whole language. It demands every message, and each shared one once. */
export interface LocaleMessages {
  common: Required<CommonMessages>;
  rules: Required<DescribeMessages> & {
    dateOperators: Operators<'exact' | 'gt' | 'gte' | 'lt' | 'lte'>;
    timeOperators: Operators<'exact' | 'gt' | 'gte' | 'lt' | 'lte'>;
    relationOperators: Operators<'exact' | 'in'>;
  };
  errors: ErrorMessages;
  actionBar: OwnActionBarMessages;
  autoComplete: OwnAutoCompleteMessages;
  autoForm: OwnAutoFormMessages;
  breakdownPicker: BreakdownPickerMessages;
  changeList: OwnChangeListMessages;
  columnPicker: OwnColumnPickerMessages;
  diggPaginator: DiggPaginatorMessages;
  explanation: Omit<ExplanationMessages, 'sentences'>;
  exportButton: ExportButtonMessages;
  facets: OwnFacetsMessages;
  fieldTypes: FieldTypeMessages;
  filterBuilder: OwnFilterBuilderMessages;
  filterChips: Omit<FilterChipsMessages, 'sentences'>;
  filterEditor: FilterEditorMessages;
  filterInsights: OwnFilterInsightsMessages;
  filterText: OwnFilterTextMessages;
  hitCount: HitCountMessages;
  namePaginator: NamePaginatorMessages;
  outliner: Required<OwnOutlinerMessages>;
  resourceList: OwnResourceListMessages;
  savedFilters: OwnSavedFiltersMessages;
  savedViews: OwnSavedViewsMessages;
  sortableList: OwnSortableListMessages;
  sqlDebugPanel: SqlDebugPanelMessages;
  sqlSummary: SqlSummaryMessages;
}
