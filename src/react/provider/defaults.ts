import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import type { SiteSettings } from '../../core/settings/settings.js';
import { mergeMessages, type Overrides } from '../../core/text/messages.js';
import type { ChangeListMessages } from '../change-list/messages.js';
import type { AutoCompleteMessages } from '../auto-complete/messages.js';
import type { FieldTypeMessages } from '../field-types/messages.js';
import type { Permissions } from '../fancy-if/permissions.js';
import type { AutoFormMessages } from '../auto-form/messages.js';
import type { FilterBuilderMessages } from '../filter-builder/messages.js';
import type { FilterEditorMessages } from '../filter-editor/messages.js';
import type { ExplanationMessages } from '../filter-insights/explanation-messages.js';
import type { FilterInsightsMessages } from '../filter-insights/messages.js';
import type { FilterChipsMessages } from '../filter-chips/messages.js';
import type { FilterTextMessages } from '../filter-text/messages.js';
import type { DiggPaginatorMessages } from '../paginator/digg-messages.js';
import type { NamePaginatorMessages } from '../paginator/name-messages.js';
import type { BreakdownPickerMessages } from '../outliner/breakdown-messages.js';
import type { OutlinerMessages } from '../outliner/messages.js';
import { useStable } from '../primitives/use-stable.js';
import type { ErrorHandler } from '../resource/error-handlers.js';
import type { Router } from '../router/types.js';
import type { SavedFiltersMessages } from '../saved-filters/messages.js';
import type { HitCountMessages } from '../search/hit-count.js';
import type { SearchOptions } from '../search/options.js';
import type { SortableListMessages } from '../sortable-list/messages.js';
import type { SqlDebugPanelMessages } from '../sql-debug-panel/messages.js';
import type { SqlSummaryMessages } from '../sql-debug-panel/summary-messages.js';
import type { Widgets } from '../widgets/types.js';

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
  /** What the user may do, for FancyIf and `useCondition`. */
  permissions?: Permissions;
  /** The settings that the page exposes, for `useSettings` and `useMediaUrl`. */
  settings?: Partial<SiteSettings>;
}

/** The providers around a component, outermost first. */
export const DefaultsContext = createContext<readonly Defaults[]>([]);

/** A prop, or else what the nearest provider that sets it says. */
export function useDefault<Name extends keyof Defaults>(name: Name, own: Defaults[Name]): Defaults[Name] {
  const layers = useContext(DefaultsContext);
  return own ?? layers.findLast((layer) => layer[name] !== undefined)?.[name];
}

function pageLocale(): string {
  try {
    return Intl.getCanonicalLocales(
      document.documentElement.lang.replace('_', '-') || navigator.language,
    )[0]!;
  } catch {
    return 'en';
  }
}

const neverChanges = (): (() => void) => () => {};

/** With no locale given, a server and the render that hydrates it use English. */
export function useLocale(own: string | undefined): string {
  const given = useDefault('locale', own);
  return useSyncExternalStore(
    neverChanges,
    () => given ?? pageLocale(),
    () => given ?? 'en',
  );
}

export function useMessages<Name extends keyof MessageTables>(
  name: Name,
  english: MessageTables[Name],
  own: Overrides<MessageTables[Name]> | undefined,
): MessageTables[Name] {
  const provided = useContext(DefaultsContext).map((layer) => layer.messages?.[name] as typeof own);
  const overrides = useStable([...provided, own]);
  return useMemo(() => mergeMessages(english, ...overrides), [english, overrides]);
}
