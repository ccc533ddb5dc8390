import { useEffect, useState, type ReactElement } from 'react';
import type { SqlQuery } from '../../core/server/sql-log/queries.js';
import { Button } from '../shared/controls/button.js';
import { CHECK, COPY, FORWARD } from '../shared/controls/glyphs.js';
import { Icon } from '../shared/controls/icon.js';
import { TableCell, TableHeaderCell, TableRow } from '../shared/controls/table.js';
import { Caller } from './callers.js';
import { FullText, ShortSql } from './sql-text.js';
import type { View } from './view.js';

const COPIED_MS = 2000;

interface QueryRowProps {
  query: SqlQuery;
  /** The size of its group of duplicates. */
  copies: number | undefined;
  longestMs: number;
  showAlias: boolean;
  view: View;
}

export function QueryRow({ query, copies, longestMs, showAlias, view }: QueryRowProps): ReactElement {
  const { messages, write, slowMs, announce } = view;
  const { sql, params, timeMs, times, alias } = query;
  const [isExpanded, setExpanded] = useState(false);
  const [copyResult, setCopyResult] = useState<'copied' | 'copyFailed'>();
  useEffect(() => {
    if (copyResult !== 'copied') return;
    const timer = setTimeout(() => setCopyResult(undefined), COPIED_MS);
    return () => clearTimeout(timer);
  }, [copyResult]);

  const copy = async (): Promise<void> => {
    let result: typeof copyResult = 'copied';
    try {
      // There is no clipboard on a page served over plain HTTP.
      await navigator.clipboard.writeText(sql);
    } catch {
      result = 'copyFailed';
      setExpanded(true);
    }
    setCopyResult(result);
    announce(messages[result]);
  };

  const number = write.number(query.number);
  const isSlow = timeMs !== undefined && timeMs >= slowMs;
  const badges = Object.entries({
    slow: isSlow && messages.slow,
    duplicate: copies && messages.duplicated(copies, write.number(copies)),
    times:
      times !== undefined &&
      messages.times(times ?? undefined, times === null ? undefined : write.number(times)),
    alias: showAlias && alias,
  }).filter(([, text]) => text);

  return (
    <TableRow data-part="query" data-slow={isSlow ? '' : undefined}>
      <TableHeaderCell scope="row">
        <Button
          part="expand"
          aria-label={messages.expand(number)}
          aria-expanded={isExpanded}
          onClick={() => setExpanded(!isExpanded)}
        >
          <Icon glyph={FORWARD} kind="directional" />
          {number}
        </Button>
      </TableHeaderCell>
      <TableCell>
        <div data-part="statement">
          {isExpanded ? (
            <>
              <FullText part="sql" text={sql} label={messages.columns.sql} view={view} />
              {params && <FullText part="params" text={params} label={messages.params} view={view} />}
            </>
          ) : (
            <ShortSql sql={sql} params={params} />
          )}
          {badges.map(([kind, text]) => (
            <span key={kind} dir="auto" data-part="badge" data-kind={kind}>
              {text}
            </span>
          ))}
          <Caller of={query} />
          {copyResult === 'copyFailed' && <p data-part="error">{messages.copyFailed}</p>}
        </div>
      </TableCell>
      <TableCell data-part="time">
        <bdi>{timeMs === undefined ? messages.noTime : write.time(timeMs)}</bdi>
        {timeMs !== undefined && longestMs > 0 && (
          <span data-part="bar">
            <span style={{ width: `${(100 * timeMs) / longestMs}%` }} />
          </span>
        )}
        <Button
          part="copy"
          icon={<Icon glyph={copyResult === 'copied' ? CHECK : COPY} />}
          label={messages.copy(number)}
          onClick={() => void copy()}
        />
      </TableCell>
    </TableRow>
  );
}
