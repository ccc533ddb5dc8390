import { useMemo, type ReactElement } from 'react';
import type { QuerySummary } from '../../core/server/sql-log/summarize.js';
import { Button } from '../shared/controls/button.js';
import { DOWN, UP } from '../shared/controls/glyphs.js';
import { Icon } from '../shared/controls/icon.js';
import { Input } from '../shared/controls/input.js';
import { Table, TableBody, TableHead, TableHeaderCell, TableRow } from '../shared/controls/table.js';
import { QueryRow } from './query-row.js';
import { useGrowing } from './use-growing.js';
import type { View } from './view.js';

const FIRST_ROWS = 25;
const COLUMNS = ['number', 'sql', 'time'] as const;
const ARROWS = { ascending: UP, descending: DOWN };

export function QueryTable({ summary, view }: { summary: QuerySummary; view: View }): ReactElement {
  const { state, messages, write } = view;
  const { rows, sort, filter, group, request } = state;
  const scope = [request?.id, group?.queries[0]?.number, sort.by, sort.descending, filter].join();
  const [shown, more, bodyRef] = useGrowing(rows, FIRST_ROWS, scope, view);
  const { copies, longestMs, showAlias } = useMemo(() => {
    const copies = new Map<number, number>();
    for (const { kind, duplicates } of summary.similar) {
      if (kind === 'transaction') continue;
      for (const { queries, count } of duplicates)
        for (const { number } of queries) copies.set(number, count);
    }
    return {
      copies,
      longestMs: summary.queries.reduce((longest, { timeMs = 0 }) => Math.max(longest, timeMs), 0),
      showAlias: summary.queries.some(({ alias }) => alias !== summary.queries[0]!.alias),
    };
  }, [summary]);

  return (
    <>
      <div data-part="toolbar">
        <Input
          type="search"
          form=""
          dir="auto"
          data-part="filter"
          aria-label={messages.filter}
          placeholder={messages.filter}
          spellCheck={false}
          value={filter}
          onChange={(event) => state.setFilter(event.target.value)}
        />
        <span role="status" dir="auto" data-part="matches">
          {messages.matches(rows.length, write.number(rows.length), write.number(summary.count))}
        </span>
        {(group || filter) && (
          <Button
            part="show-all"
            onClick={(event) => {
              event.currentTarget.parentElement?.querySelector('input')?.focus();
              state.setGroup(undefined);
              state.setFilter('');
            }}
          >
            {messages.showAll}
          </Button>
        )}
      </div>
      <div data-part="scroller">
        <Table aria-label={messages.queries}>
          <TableHead>
            <TableRow>
              {COLUMNS.map((by) => {
                const order = sort.by !== by ? undefined : sort.descending ? 'descending' : 'ascending';
                // The slowest come first, since they are what one sorts by time for.
                const descending = order ? !sort.descending : by === 'time';
                return (
                  <TableHeaderCell key={by} scope="col" aria-sort={order} data-column={by}>
                    <Button part="sort" onClick={() => state.setSort({ by, descending })}>
                      {messages.columns[by]}
                      {order && <Icon glyph={ARROWS[order]} />}
                    </Button>
                  </TableHeaderCell>
                );
              })}
            </TableRow>
          </TableHead>
          <TableBody ref={bodyRef}>
            {shown.map((query) => (
              <QueryRow
                key={`${request?.id} ${query.number}`}
                query={query}
                copies={copies.get(query.number)}
                longestMs={longestMs}
                showAlias={showAlias}
                view={view}
              />
            ))}
          </TableBody>
        </Table>
        {rows.length === 0 && (
          <p data-part="empty">{summary.count > 0 ? messages.noMatches : messages.noQueries}</p>
        )}
        {more}
      </div>
    </>
  );
}
