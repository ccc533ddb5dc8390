import { useMemo, type ReactElement } from 'react';
import type { QuerySummary } from '../../core/server/sql-log/summarize.js';
import { Button, Icon } from '../shared/primitives/controls.js';
import { QueryRow } from './query-row.js';
import { useGrowing } from './use-growing.js';
import type { View } from './view.js';

const FIRST_ROWS = 25;
const COLUMNS = ['number', 'sql', 'time'] as const;
const ARROWS = { ascending: 'M8 12V4M5 7l3-3 3 3', descending: 'M8 4v8M5 9l3 3 3-3' };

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
        <input
          type="search"
          form=""
          dir="auto"
          data-cl-control="input"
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
        <table aria-label={messages.queries}>
          <thead>
            <tr>
              {COLUMNS.map((by) => {
                const order = sort.by !== by ? undefined : sort.descending ? 'descending' : 'ascending';
                // The slowest come first, since they are what one sorts by time for.
                const descending = order ? !sort.descending : by === 'time';
                return (
                  <th key={by} scope="col" aria-sort={order} data-column={by}>
                    <Button part="sort" onClick={() => state.setSort({ by, descending })}>
                      {messages.columns[by]}
                      {order && <Icon path={ARROWS[order]} />}
                    </Button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody ref={bodyRef}>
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
          </tbody>
        </table>
        {rows.length === 0 && (
          <p data-part="empty">{summary.count > 0 ? messages.noMatches : messages.noQueries}</p>
        )}
        {more}
      </div>
    </>
  );
}
