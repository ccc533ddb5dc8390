import type { ReactElement, RefObject } from 'react';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import type { ColumnChoice, ColumnOption } from '../../../core/list/table/column-choice.js';
import type { ColumnPickerProps } from '../column-picker/column-picker.js';
import type { SavedViewsProps } from '../saved-views/saved-views.js';
import type { ChangeListState } from './use-change-list.js';
import type { ViewParts } from './use-view-parts.js';

export type ColumnChoiceOptions = Omit<ColumnPickerProps, 'columns' | 'value' | 'defaultValue' | 'onChange'>;
export type SavedViewsOptions = Omit<SavedViewsProps, 'list' | 'offered' | 'unfinished'>;

interface ViewToolsProps {
  list: ChangeListState<unknown>;
  parts: ViewParts;
  columnChoice: boolean | ColumnChoiceOptions | undefined;
  savedViews: string | SavedViewsOptions | undefined;
  columns: readonly ColumnOption[];
  defaultChoice: ColumnChoice | undefined;
  groupIds: readonly string[];
  editor: RefObject<FilterStore | null>;
  /** Whether the reader may not change the filter, as opening a view would. */
  isReadOnly: boolean;
  locale: string;
}

/** The toolbar's buttons for views and columns. Its box has its size before they come, so nothing moves then. */
export function ViewTools(props: ViewToolsProps): ReactElement {
  const { list, parts, columnChoice, savedViews, columns, defaultChoice } = props;
  return (
    <div data-part="view-tools">
      {list.schema && savedViews !== undefined && parts.views && (
        <parts.views.ListViews
          locale={props.locale}
          disabled={props.isReadOnly}
          {...(typeof savedViews === 'object' ? savedViews : { storageKey: savedViews })}
          list={list}
          offered={{ columns: columnChoice ? columns.map(({ id }) => id) : [], groupBy: props.groupIds }}
          editor={props.editor}
        />
      )}
      {list.schema && parts.picker && (
        <parts.picker.ColumnPicker
          {...(typeof columnChoice === 'object' && columnChoice)}
          columns={columns}
          value={list.state.columns ?? []}
          defaultValue={defaultChoice}
          // With no default to undo, a choice that changes nothing leaves the state and the URL.
          onChange={(choice) => list.change({ columns: choice.length || defaultChoice ? choice : undefined })}
        />
      )}
    </div>
  );
}
