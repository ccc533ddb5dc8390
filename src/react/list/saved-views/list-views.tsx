import { useEffect, useState, type ReactElement, type RefObject } from 'react';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import { SavedViews, type SavedViewsProps } from './saved-views.js';

interface ListViewsProps extends SavedViewsProps {
  /** The filter editor's, where there is one. */
  editor: RefObject<FilterStore | null>;
}

/** The saved views of a ChangeList. */
export function ListViews({ editor, ...props }: ListViewsProps): ReactElement {
  const [unfinished, setUnfinished] = useState(0);
  // After every render, since the editor comes and goes.
  useEffect(() => {
    const store = editor.current;
    const count = (): void => setUnfinished(store?.getState().unfinished.length ?? 0);
    count();
    return store?.subscribe(count);
  });
  return <SavedViews {...props} unfinished={unfinished} />;
}
