import { useMemo } from 'react';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import { withSchema } from '../../../core/list/outline/with-schema.js';
import { arrangeColumns } from '../../../core/list/table/column-choice.js';
import { defaultColumns, fieldColumn } from '../../../core/list/table/columns.js';
import { firstWithSameAmount } from '../../../core/list/table/same-amount.js';
import { searchFieldIn } from '../../../core/list/table/search-fields.js';
import type { SortTerm } from '../../../core/spec/check/ordering-terms.js';
import { termIn } from '../../../core/spec/check/ordering.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { toTableColumns, type Column, type TableColumn } from './columns.js';
import type { Marks } from './marked.js';
import type { ChangeListMessages } from './messages.js';
import { useCells } from './use-cells.js';
import type { ChangeListState } from './use-change-list.js';
import { useWarnings } from './use-warnings.js';

interface TableOptions<Row> {
  columns: readonly (string | Column<Row>)[] | undefined;
  groupBy: readonly (string | Sectionizer<Row>)[];
  /** Undefined where there is no table, as while the app draws the rows. */
  rows: readonly Row[] | undefined;
  choosesColumns: boolean;
  isLocal: boolean;
  sortsByCount: boolean;
  locale: string;
  messages: ChangeListMessages;
}

interface TableParts<Row> {
  /** Those that show, in the reader's order. */
  columns: TableColumn<Row>[];
  /** All that could show, as the app has them. */
  allColumns: TableColumn<Row>[];
  sectionizers: Sectionizer<Row>[];
  sorts: SortTerm[];
  marks: Marks;
  /** Whether it shows anything that depends on the time zone. */
  isZoned: boolean;
}

const NO_WORDS = {};

/** The table's columns and groups, for the page that is shown. */
export function useTable<Row extends object>(
  { schema, timeZone, page, state, inMemory, searchFields }: ChangeListState<Row>,
  { rows, isLocal, sortsByCount, locale, messages, ...options }: TableOptions<Row>,
): TableParts<Row> {
  const { numberOf } = useRuleWords(NO_WORDS);
  const context = useStable({ locale, timeZone, yes: messages.yes, no: messages.no, numberOf, sortsByCount });
  const written = useStable(options.columns);
  const levels = useStable(options.groupBy);
  const choice = useStable(options.choosesColumns ? state.columns : undefined);
  const plan = useMemo(() => {
    const known = schema ?? {};
    const own = toTableColumns(written ?? defaultColumns(known), known, context);
    const hidden = new Set(arrangeColumns(own, choice).flatMap((column) => (column.hidden ? column.id : [])));
    // A hidden column asks the server for no names.
    const columns = own.map((column) =>
      column.field && hidden.has(column.id)
        ? { ...column, field: { ...column.field, namedBy: undefined } }
        : column,
    );
    const groups = levels.map((each) =>
      typeof each === 'string' ? fieldColumn(each, known, context) : withSchema<Row>([each], known)[0]!,
    );
    const groupFields = groups.filter((group) => 'pieces' in group);
    return {
      columns,
      groups,
      groupFields,
      fields: [...columns.flatMap(({ field }) => field ?? []), ...groupFields],
    };
  }, [written, choice, levels, schema, context]);

  const remote = page?.searchFields ? 'companion' : 'other';
  const cells = useCells(plan.fields, rows, isLocal ? 'memory' : remote);
  const allColumns = useMemo(
    () =>
      plan.columns
        .map((column) => ({ ...column, cells: column.field && cells.get(column.field) }))
        // A schema may have fields that are only for filtering.
        .filter((column) => written || !column.cells?.isAbsent),
    [plan, cells, written],
  );
  const columns = useMemo(
    () => arrangeColumns(allColumns, choice).filter(({ hidden }) => !hidden),
    [allColumns, choice],
  );
  useWarnings([
    // The app's own cell may well read the value from elsewhere in the row.
    ...columns.map((column) => (column.render ? undefined : column.cells?.warning)),
    ...plan.groupFields.map((group) => cells.get(group)?.warning),
  ]);

  const paths = useMemo(() => {
    const searched = searchFields.map((field) => searchFieldIn(schema ?? {}, field).path);
    // In memory, a relation is searched by what it shows.
    return isLocal ? searched.map((path) => fieldColumn(path, schema ?? {}, context).shownPath) : searched;
  }, [searchFields, schema, isLocal, context]);
  // Old rows keep the marks of the search that found them.
  const search = inMemory?.request.query.search ?? state.search;
  const marks = useStable({ search, paths, isFromServer: !isLocal });

  const sectionizers = useMemo(
    () =>
      plan.groups.map((group): Sectionizer<Row> => {
        if (!('pieces' in group)) return group;
        const place = ({ items }: { items: readonly Row[] }): number => rows!.indexOf(items[0]!);
        const { text, isLoading } = cells.get(group)!;
        const first = firstWithSameAmount(rows ?? [], group.shownPath, schema ?? {});
        return {
          id: group.shownPath,
          key: (row) =>
            isLoading(row)
              ? messages.loading
              : (text(first(row)) ?? messages.unavailable) || messages.noGroup,
          order: (a, b) => place(a) - place(b),
        };
      }),
    [plan, cells, rows, schema, messages],
  );
  const sorts = state.ordering.map((term) => termIn(schema ?? {}, term));
  const shownFields = [...columns.flatMap(({ field }) => field ?? []), ...plan.groupFields];
  const isZoned = shownFields.some((field) => !cells.get(field)?.isAbsent && rows?.some(field.isZoned));
  return { columns, allColumns, sectionizers, sorts, marks, isZoned };
}
