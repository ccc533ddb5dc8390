import { useMemo } from 'react';
import { narrow } from '../../../core/backends/columns/select.js';
import { atOnce } from '../../../core/base/data/work.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { SpecError } from '../../../core/spec/format/error.js';
import type { ExpressionSpec, Spec, WithExpressions } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import type { FilterBuilderState, WithExpressionSpec } from '../../filter/builder/use-filter-state.js';
import { useTallySource } from '../../server/tallies/use-tally-source.js';
import { useDefault } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { usePaused } from '../../shared/primitives/use-paused.js';
import { useRowTable } from '../../shared/primitives/use-row-table.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { allowedIn, useListSchema } from '../change-list/use-list-schema.js';
import { TYPING_MS } from '../change-list/use-list-state.js';
import { useLocked } from '../change-list/use-locked.js';
import type { FacetsMessages } from './messages.js';
import { useFacetList, type FacetList } from './use-facet-list.js';

export interface UseFacetsOptions<Filter extends ExpressionSpec = Spec> {
  /** All the rows in memory, unfiltered, or a Resource whose server has tallies. */
  source: readonly object[] | Resource<object, never>;
  /** The fields. It may be written inline. @default the builder's, what the server describes, or `inferSchema` of an array */
  schema?: Schema;
  /** The whole filter, when controlled. */
  value?: Filter;
  /** @default [] */
  defaultValue?: Filter;
  /** Called with the whole filter, after a facet has changed its own rule in it. */
  onChange?: (spec: Filter) => void;
  /** In place of `value`: the state from `useFilterBuilder`. Its undo, limits, validators and locked rules then apply. */
  builder?: FilterBuilderState | WithExpressionSpec<FilterBuilderState>;
  /** The text of a Resource's search, which every count keeps to. Search rows in memory before you pass them. */
  search?: string;
  /** Rules that every count keeps to, and that are not in `value`. */
  locked?: ExpressionSpec;
  /** Accepts `regex` and `iregex` in the filter. @default what the server describes, or false */
  allowRegex?: boolean;
  /** Accepts expressions in the filter. @default what the server describes, or false */
  allowExpressions?: boolean;
  /** Shows the counts, and changes nothing. @default false */
  disabled?: boolean;
  /** @default the provider's, or the page's language */
  locale?: string;
  /** @default the provider's, the Resource's, the server's, or 'UTC' */
  timeZone?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<FacetsMessages>;
}

export interface FacetsState {
  /** Undefined until the server has described the list. */
  list: FacetList | undefined;
  /** Why it has not. */
  error: Error | undefined;
  retry: (() => void) | undefined;
}

/** Facets without their markup. */
export function useFacets(options: WithExpressions<UseFacetsOptions<ExpressionSpec>>): FacetsState;
export function useFacets(options: UseFacetsOptions): FacetsState;
export function useFacets(given: UseFacetsOptions | UseFacetsOptions<ExpressionSpec>): FacetsState {
  const own = given as UseFacetsOptions;
  const { source: rowsOrResource, builder, search = '', disabled = false } = own;
  const found = useListSchema(rowsOrResource, own.schema ?? builder?.schema, 'Facets');
  const { schema, resource, description, failure } = found;
  if (search && !resource)
    throw new TypeError(
      'Facets takes a search only with a Resource. Pass it the rows that the search finds.',
    );
  // Ignoring one would count rows that the list does not show.
  if (builder && own.locked) throw new TypeError('With a builder, give locked to useFilterBuilder.');
  const { allowRegex, allowExpressions } = builder ?? allowedIn(found, own);
  const sentZone = useDefault('timeZone', own.timeZone) ?? resource?.timeZone;
  const timeZone = sentZone ?? description?.timeZone ?? 'UTC';
  const options = useMemo(
    () => schema && { schema, timeZone, allowRegex, allowExpressions },
    [schema, timeZone, allowRegex, allowExpressions],
  );

  const [value, setValue] = useControlled<Spec>(own.value, own.defaultValue ?? [], own.onChange);
  const now = useStable({ filter: ((builder ? builder.spec : value) ?? []) as Spec, search });
  const asked = usePaused(now, resource ? TYPING_MS : 0);

  const locked = useLocked(builder ? builder.locked?.spec : own.locked, options);
  if (locked instanceof SpecError) throw locked;
  const table = useRowTable(resource ? undefined : (rowsOrResource as readonly object[]), schema, {
    occasion: now,
    onlyCounts: true,
  });
  const rows = useMemo(
    () => table && options && atOnce(narrow(table.all, locked, options)),
    [table, locked, options],
  );
  const source = useTallySource({
    rows,
    resource,
    description,
    search: asked.search,
    locked: locked?.length ? locked : undefined,
    sentZone,
    options,
  });

  const list = useFacetList({
    tallies: { source, filter: asked.filter, isBehind: asked !== now },
    filter: now.filter,
    store: () => builder?.store,
    onChange: setValue,
    options: options && { ...options, allowQuantifiers: builder?.root.scope.allowQuantifiers },
    timeZone,
    locale: own.locale,
    messages: own.messages,
    isDisabled: disabled,
  });
  return { list, error: failure?.error, retry: failure?.retry };
}
