import { Fragment, memo, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { abridgeSql, shorten } from '../../core/server/sql-log/abridge.js';
import { formatSql } from '../../core/server/sql-log/format.js';
import { scanSql, type Token } from '../../core/server/sql-log/tokens.js';
import { Button } from '../shared/controls/button.js';
import type { View } from './view.js';

/** Laying out text is what takes the time, so a longer one waits until it is asked for, and its rest is plain. */
const FIRST_CHARACTERS = 10_000;
const SHORT_PARAMS = 120;

function paint(tokens: readonly Token[]): ReactNode[] {
  const nodes: ReactNode[] = [];
  let plain = '';
  tokens.forEach(({ kind, text }, index) => {
    const isPlain = kind === 'space' || kind === 'name' || kind === 'symbol' || kind === 'unclosed';
    if (isPlain) plain += text;
    // Prisma writes no space after a comma, which would leave a line nowhere to wrap.
    if (isPlain && (text !== ',' || tokens[index + 1]?.kind === 'space')) return;
    nodes.push(
      <Fragment key={index}>
        {plain}
        {isPlain ? <wbr /> : <span data-token={kind}>{text}</span>}
      </Fragment>,
    );
    plain = '';
  });
  return [...nodes, plain];
}

function paintStart(sql: string): ReactNode[] {
  const tokens: Token[] = [];
  let length = 0;
  scanSql(sql, (kind, text) => {
    tokens.push({ kind, text });
    length += text.length;
    return length > FIRST_CHARACTERS;
  });
  return [...paint(tokens), sql.slice(length)];
}

export const ShortSql = /* @__PURE__ */ memo(function ShortSql({
  sql,
  params,
}: {
  sql: string;
  params?: string;
}) {
  return (
    <code dir="ltr" translate="no" data-part="sql">
      {paint(abridgeSql(sql))}
      {params && <span data-part="params"> {shorten(params, SHORT_PARAMS)}</span>}
    </code>
  );
});

interface FullTextProps {
  part: 'sql' | 'params';
  text: string;
  label: string;
  view: View;
}

/** A query, formatted, or its parameters. */
export function FullText({ part, text, label, view: { messages, write } }: FullTextProps): ReactElement {
  const [wantsWhole, setWantsWhole] = useState(false);
  const box = useRef<HTMLPreElement>(null);
  const whole = useMemo(() => (part === 'sql' ? formatSql(text) : text), [part, text]);
  const isCut = !wantsWhole && whole.length > FIRST_CHARACTERS;
  const content = useMemo(() => {
    const shown = isCut ? shorten(whole, FIRST_CHARACTERS) : whole;
    return part === 'sql' ? paintStart(shown) : shown;
  }, [part, whole, isCut]);

  const showWhole = (): void => {
    box.current?.focus();
    setWantsWhole(true);
  };
  return (
    <>
      <pre ref={box} role="group" aria-label={label} tabIndex={0} dir="ltr" translate="no" data-part={part}>
        {content}
      </pre>
      {isCut && (
        <Button part="show-whole" onClick={showWhole}>
          {messages.showWhole(text.length, write.number(text.length))}
        </Button>
      )}
    </>
  );
}
