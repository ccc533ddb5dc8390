import { useMemo, type ReactElement, type RefObject } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import { FacetPanel, type FacetPanelProps } from '../facets/facet-panel.js';
import type { FacetsMessages } from '../facets/messages.js';
import { useFacetList } from '../facets/use-facet-list.js';
import type { ChangeListState } from './use-change-list.js';
import type { ListTallies } from './use-list-tallies.js';

export interface ListFacetsOptions extends Omit<FacetPanelProps, 'fields'> {
  messages?: Overrides<FacetsMessages>;
}

interface ListFacetsProps<Row> extends ListFacetsOptions, Pick<FacetPanelProps, 'fields'> {
  list: ChangeListState<Row>;
  tallies: ListTallies;
  locale: string;
  /** The filter editor's, where there is one. Its undo, limits and validators then apply. */
  editor: RefObject<FilterStore | null>;
  demands: { readOnly?: boolean; disabled?: boolean; allowQuantifiers?: boolean };
  /** The list's own `onPendingChange`, beside the app's. */
  onTyping: ((isPending: boolean) => void) | undefined;
}

/** The facets beside a ChangeList. */
export function ListFacets<Row>({
  list,
  tallies,
  locale,
  editor,
  demands,
  onTyping,
  messages,
  ...panel
}: ListFacetsProps<Row>): ReactElement {
  const { schema, timeZone, allowRegex, allowExpressions, state, problem, page, isLoading } = list;
  const { readOnly, disabled, allowQuantifiers } = demands;
  const options = useMemo(
    () => schema && { schema, allowRegex, allowExpressions, allowQuantifiers },
    [schema, allowRegex, allowExpressions, allowQuantifiers],
  );
  const facets = useFacetList({
    tallies,
    filter: problem ? undefined : (state.filter ?? []),
    store: () => editor.current,
    onChange: (filter) => list.change({ filter }),
    options,
    timeZone,
    locale,
    messages,
    isDisabled: Boolean(readOnly || disabled),
  });
  return (
    <FacetPanel
      {...panel}
      onPendingChange={(isPending) => {
        onTyping?.(isPending);
        panel.onPendingChange?.(isPending);
      }}
      list={facets}
      count={isLoading || page?.estimated ? undefined : page?.count}
    />
  );
}
