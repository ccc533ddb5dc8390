import { sameData } from '../../base/data/same-data.js';
import { coded } from '../../base/text/codes.js';
import { checkSpec } from '../../spec/check/check.js';
import { checkOrdering } from '../../spec/check/ordering.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { SpecOptions } from '../../spec/format/types.js';
import { simplify } from '../../spec/write/combine.js';
import { idInChoice } from '../../list/table/column-choice.js';
import type { ListView, ViewRecord } from './view-record.js';

/** The ids that a list lets the reader choose from. Where one is left out, a view's are taken as they are. */
export interface OfferedIds {
  columns?: readonly string[];
  groupBy?: readonly string[];
}

export interface ViewContext extends Pick<SpecOptions, 'schema' | 'allowRegex' | 'allowExpressions'> {
  isSearchable: boolean;
}

/** Part of a view. A saved filter says nothing about ordering, columns or groups, and leaves them as they are. */
export type ViewChange = Pick<ListView, 'filter' | 'search'> & Partial<ListView>;

function keepOffered(
  terms: readonly string[] | undefined,
  offered: readonly string[] | undefined,
  idOf: (term: string) => string,
): { kept: readonly string[] | undefined; gone: string[] } {
  if (!terms || !offered) return { kept: terms ?? undefined, gone: [] };
  const kept = terms.filter((term) => offered.includes(idOf(term)));
  const gone = terms.map(idOf).filter((id) => !offered.includes(id));
  // With nothing left of the choice, the app's own applies.
  return { kept: offered.length && (kept.length || !gone.length) ? kept : undefined, gone };
}

/** What opening a record sets, and the columns and groups that it opens without. Its filter and search are never cut. */
export function openView(record: ViewRecord, offered: OfferedIds): { view: ViewChange; missing: string[] } {
  if (record.version === 1) return { view: { filter: record.spec, search: '' }, missing: [] };
  const { spec: filter, search, ordering } = record;
  const columns = keepOffered(record.columns, offered.columns, idInChoice);
  const groups = keepOffered(record.groupBy, offered.groupBy, (id) => id);
  return {
    view: {
      filter,
      search,
      ordering,
      sortAs: record.sortAs ?? undefined,
      groupBy: groups.kept,
      columns: columns.kept,
    },
    missing: [...new Set([...columns.gone, ...groups.gone])],
  };
}

/** A server that does not search would ignore the text, and show too many rows. */
export function searchError({ search }: ViewChange, { isSearchable }: ViewContext): SpecError | undefined {
  if (isSearchable || !search.trim()) return undefined;
  return new SpecError('It has a search, and this list cannot be searched.', [], coded('cannot_search'));
}

/** Why a view no longer fits a list. */
export function viewError(view: ViewChange, context: ViewContext): SpecError | undefined {
  const checked = attempt(() => [
    checkSpec(view.filter, context),
    checkOrdering(view.ordering ?? [], context),
  ]);
  return searchError(view, context) ?? (checked instanceof SpecError ? checked : undefined);
}

/** Whether opening a view would change nothing that it holds. */
export function isShowing(view: ViewChange, state: ListView): boolean {
  const essence = ({ filter, search, ordering, sortAs, groupBy, columns = [] }: ViewChange): unknown[] => [
    attempt(() => simplify(filter)),
    search.trim(),
    ordering,
    sortAs,
    groupBy,
    columns,
  ];
  return sameData(essence({ ...state, ...view }), essence(state));
}
