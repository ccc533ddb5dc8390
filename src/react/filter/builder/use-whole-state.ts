import { useMemo } from 'react';
import { allActions } from '../../../core/filter/builder/all-actions.js';
import type { FilterBuilderState, ViewState } from './use-filter-state.js';

/** A view's state with every action, as `useFilterBuilder` gives it. */
export function useWholeState(view: ViewState): FilterBuilderState {
  const actions = useMemo(() => allActions(view.actions), [view.actions]);
  return useMemo(() => ({ ...view, actions }), [view, actions]);
}
