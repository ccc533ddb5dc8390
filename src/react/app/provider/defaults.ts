import type { SiteSettings } from '../../../core/app/settings/settings.js';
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
import type { Widgets } from '../../inputs/widgets/types.js';
import type { ChangeListMessages } from '../../list/change-list/messages.js';
import type { BreakdownPickerMessages } from '../../list/outliner/breakdown-messages.js';
import type { OutlinerMessages } from '../../list/outliner/messages.js';
import type { DiggPaginatorMessages } from '../../list/paginator/digg-messages.js';
import type { NamePaginatorMessages } from '../../list/paginator/name-messages.js';
import type { AutoFormMessages } from '../../records/auto-form/messages.js';
import type { SortableListMessages } from '../../records/sortable-list/messages.js';
import type { HitCountMessages } from '../../search/hit-count.js';
import type { SearchOptions } from '../../search/options.js';
import type { ErrorHandler } from '../../server/error-handlers.js';
import type { Components } from '../../shared/controls/types.js';
import type { Router } from '../../shared/router/types.js';
import type { Permissions } from '../fancy-if/permissions.js';

/** Each component keeps its own table, so that an app carries only the strings that it shows. */
interface MessageTables {
  changeList: ChangeListMessages;
  autoComplete: AutoCompleteMessages;
  autoForm: AutoFormMessages;
  diggPaginator: DiggPaginatorMessages;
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
  savedFilters: SavedFiltersMessages;
  sortableList: SortableListMessages;
  sqlDebugPanel: SqlDebugPanelMessages;
  sqlSummary: SqlSummaryMessages;
}

/** Replacements for visible and spoken strings, by component. */
export type Messages = { [Name in keyof MessageTables]?: Overrides<MessageTables[Name]> };

export interface Defaults {
  /** For reading and writing numbers and dates, and for sorting. @default the page's `lang`, or else the browser's */
  locale?: string;
  /** The IANA zone that datetimes are shown and read in. @default 'UTC' */
  timeZone?: string;
  /** Replacements for visible and spoken strings, by component. */
  messages?: Messages;
  /** The app's router. @default none: the browser's URL is read, and links load their page */
  router?: Router;
  /** How Highlight, SearchExcerpt and HitCount match and mark. */
  search?: SearchOptions;
  /** What to do about failed requests, by status or by class of error. */
  errors?: readonly ErrorHandler[];
  /** Editors to use in place of the built-in ones. */
  widgets?: Widgets;
  /** The app's own controls, to use in place of the built-in ones. */
  components?: Components;
  /** What the user may do, for FancyIf and `useCondition`. */
  permissions?: Permissions;
  /** The settings that the page exposes, for `useSettings` and `useMediaUrl`. */
  settings?: Partial<SiteSettings>;
}
