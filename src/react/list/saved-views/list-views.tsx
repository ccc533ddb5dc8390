import { useEffect, useState, type ReactElement, type RefObject } from 'react';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import type { ListColumnsProps } from '../column-picker/list-columns.js';
import { SavedViews, type SavedViewsProps } from './saved-views.js';

export type SavedViewsOptions = Omit<SavedViewsProps, 'list' | 'offered' | 'unfinished'>;

export interface ListViewsProps extends Pick<ListColumnsProps, 'list' | 'columnChoice' | 'columns'> {
  savedViews: string | SavedViewsOptions | undefined;
  groupIds: readonly string[];
  /** The filter editor's, where there is one. */
  editor: RefObject<FilterStore | null>;
  /** Whether the reader may not change the filter, as opening a view would. */
  isReadOnly: boolean;
  locale: string;
}

/** The saved views of a ChangeList. */
export function ListViews(props: ListViewsProps): ReactElement {
  const { list, savedViews, columnChoice, columns, groupIds, editor, isReadOnly, locale } = props;
  const [unfinished, setUnfinished] = useState(0);
  // After every render, since the editor comes and goes.
  useEffect(() => {
    const store = editor.current;
    const count = (): void => setUnfinished(store?.getState().unfinished.length ?? 0);
    count();
    return store?.subscribe(count);
  });
  return (
    <SavedViews
      locale={locale}
      disabled={isReadOnly}
      {...(typeof savedViews === 'object' ? savedViews : { storageKey: savedViews! })}
      list={list}
      offered={{ columns: columnChoice ? columns.map(({ id }) => id) : [], groupBy: groupIds }}
      unfinished={unfinished}
    />
  );
}
