import type { ComponentPropsWithoutRef, Key, ReactNode } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { FacetField } from '../../../core/filter/facets/facet.js';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import type { FilterEditorProps } from '../../filter/editor/filter-editor.js';
import type { ColumnChoiceOptions } from '../column-picker/list-columns.js';
import type { DiggPaginatorProps } from '../paginator/digg-paginator.js';
import type { SavedViewsOptions } from '../saved-views/list-views.js';
import type { StickyHeaderOptions } from '../sticky-header/use-scroller.js';
import type { Column } from './columns.js';
import type { ListFacetsOptions } from './list-facets.js';
import type { ChangeListMessages } from './messages.js';
import type { RowToolsOptions } from './row-tools.js';
import type { ChangeListState, UseChangeListOptions } from './use-change-list.js';

export interface ChangeListProps<Row, Filter extends ExpressionSpec = Spec>
  extends
    UseChangeListOptions<Row, Filter>,
    RowToolsOptions<Row, Filter>,
    Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'defaultValue' | 'onChange'> {
  /** Paths, or columns of your own. @default every field but the to-many relations */
  columns?: readonly (string | Column<NoInfer<Row>>)[];
  /** Lets the reader show, hide and reorder the columns. The choice is the state's `columns`. An object is more props for the ColumnPicker. @default false */
  columnChoice?: boolean | ColumnChoiceOptions;
  /** Offers saved views under this storage key. An object is the props for SavedViews, such as `storageKey` and `store`. */
  savedViews?: string | SavedViewsOptions;
  /** Keeps the table's header in view as the page scrolls. `{ offset }` leaves room for the app's own bar. @default false */
  stickyHeader?: boolean | StickyHeaderOptions;
  /** Makes a row a link. A row for which it gives nothing is not one. */
  rowHref?: (row: NoInfer<Row>) => string | null | undefined;
  /** Groups the table's rows. A path also sorts, so that its groups stay together across pages; a sectionizer groups the page. */
  groupBy?: readonly (string | Sectionizer<NoInfer<Row>>)[];
  /** What the reader may group by, in place of `groupBy`. The choice is the state's `groupBy`. */
  groupOptions?: readonly (string | Sectionizer<NoInfer<Row>>)[];
  /** Fields to show beside the list, with counts: a path for each, or `{ path, label, kind }`. A server needs tallies by them. */
  facets?: readonly (string | FacetField)[];
  /** More props for the facets, such as `drawer` or `messages`. */
  facetsProps?: ListFacetsOptions;
  /** Draws the page's rows in place of the table. Where rows can be selected, `checkbox(row, name)` draws a row's box, and `checkbox()` the page's. */
  children?: (
    rows: readonly Row[],
    list: ChangeListState<Row, Filter>,
    checkbox?: (row?: Row, name?: string) => ReactNode,
  ) => ReactNode;
  /** @default the row's `id`, or else its place */
  rowKey?: (row: Row, index: number) => Key;
  /** Shown beside the search box, such as a button to add a row. */
  actions?: ReactNode;
  /** More props for the FilterEditor, such as `maxDepth` or `readOnly`, or false for none. */
  filterProps?:
    Omit<FilterEditorProps, 'builder' | 'schema' | 'value' | 'defaultValue' | 'onChange' | 'locked'> | false;
  /** More props for the DiggPaginator. */
  paginatorProps?: DiggPaginatorProps;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<ChangeListMessages>;
}
