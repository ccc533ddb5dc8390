import { describe, type ExpressionSpec, type Schema, type Spec } from 'changelist/core';
import type { ReactNode } from 'react';
import { useSentenceLanguage } from './language';

export function Screen({
  title,
  credit,
  children,
}: {
  title?: string;
  credit?: string;
  children: ReactNode;
}) {
  return (
    <div className="screen">
      {title && (
        <header>
          <h1>{title}</h1>
          <p className="credit">{credit}</p>
        </header>
      )}
      {children}
    </div>
  );
}

export function Panel({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="panel">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** JSON with one rule a line. */
function formatSpec(spec: Spec, indent = ''): string {
  const isGroup = spec?.[0] === 'and' || spec?.[0] === 'or';
  const last = spec?.at(-1);
  if (!spec || (!isGroup && !['not', 'any', 'all', 'none'].includes(spec[0] ?? ''))) {
    return JSON.stringify(spec, null, 1).replace(/,\n */g, ', ').replace(/\n */g, '');
  }
  if (!isGroup)
    return `[${spec
      .slice(0, -1)
      .map((word) => JSON.stringify(word))
      .join(', ')}, ${formatSpec(last as Spec, indent)}]`;
  const lines = spec.slice(1).map((child) => `\n${indent}  ${formatSpec(child as Spec, `${indent}  `)}`);
  return `["${spec[0]}",${lines.join(',')}]`;
}

export function SpecPanels({ spec, schema }: { spec: ExpressionSpec; schema: Schema }) {
  const language = useSentenceLanguage();
  return (
    <div className="panels">
      <Panel title="Sentence">
        <p data-testid="sentence" dir="auto">
          {describe(spec, { schema, allowRegex: true, allowExpressions: true, ...language })}
        </p>
      </Panel>
      <Panel title="Spec">
        <pre data-testid="spec" dir="ltr">
          {formatSpec(spec as Spec)}
        </pre>
      </Panel>
    </div>
  );
}

export type Columns<Row> = Record<string, (row: Row) => ReactNode>;

/** The first rows, with numbers set to the end of their cells. */
export function Rows<Row>({
  rows,
  columns,
  caption,
  limit = 10,
}: {
  rows: readonly Row[];
  columns: Columns<Row>;
  caption: string;
  limit?: number;
}) {
  const shown = rows.slice(0, limit);
  const cells = Object.entries(columns).map(([name, read]) => ({
    name,
    read,
    className: shown.some((row) => typeof read(row) === 'number') ? 'number' : undefined,
  }));
  return (
    <div className="rows" role="region" aria-label={caption} tabIndex={0}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {cells.map(({ name, className }) => (
              <th key={name} className={className}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, index) => (
            <tr key={index}>
              {cells.map(({ name, read, className }) => {
                const value = read(row);
                return (
                  <td key={name} className={className}>
                    {typeof value === 'number' ? value.toLocaleString('en') : (value ?? '–')}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export const countOf = (matches: readonly unknown[], all: readonly unknown[], noun: string): string =>
  `${matches.length.toLocaleString('en')} of ${all.length.toLocaleString('en')} ${noun}`;
