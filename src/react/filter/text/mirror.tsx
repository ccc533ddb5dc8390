import type { ReactElement } from 'react';
import type { Span } from '../../../core/filter/query-text/error.js';
import { isAggregateWord, isReserved, operatorWords } from '../../../core/filter/query-text/operators.js';
import { tokensOf, type Token } from '../../../core/filter/query-text/tokens.js';

// Past this, a span for each token would slow typing.
const LONGEST_COLOURED = 5000;

/** By the token alone, so that colours hold still while the text is half written. */
function colourOf({ kind, text }: Token): string | undefined {
  const word = text.toLowerCase();
  if (kind === 'string' || /^(?:[+-]?\d|(?:true|false|null)$)/.test(word)) return 'value';
  if (kind === 'symbol') return '()[],'.includes(text) ? 'punctuation' : 'keyword';
  return isReserved(word) || operatorWords().includes(word) ? 'keyword' : undefined;
}

/** The word before the bracket in `count(…)` or `field(…)`. */
function isCall({ kind, text }: Token, next: Token | undefined): boolean {
  const word = text.toLowerCase();
  return (
    kind === 'word' &&
    (isAggregateWord(word) || word === 'field') &&
    next?.kind === 'symbol' &&
    next.text === '('
  );
}

interface MirrorProps {
  text: string;
  allowExpressions: boolean | undefined;
  /** Words that are values, though they look like fields. */
  lookalikes: readonly Span[] | undefined;
  fault: Span | undefined;
  /** The offset that the list of completions hangs from. */
  anchor: number | undefined;
}

/** A copy of the text that lies under the box. It holds the colours and the underline, and gives the box its height. */
export function Mirror({
  text,
  allowExpressions,
  lookalikes = [],
  fault,
  anchor,
}: MirrorProps): ReactElement {
  const tokens = text.length > LONGEST_COLOURED ? [] : [...tokensOf(text)];
  function colourAt(token: Token, index: number): string | undefined {
    if (lookalikes.some(({ start }) => start === token.start)) return 'value';
    return allowExpressions && isCall(token, tokens[index + 1]) ? 'keyword' : colourOf(token);
  }
  const colours = new Map(
    tokens.flatMap(
      (token, index) =>
        [
          [token.end, undefined],
          [token.start, colourAt(token, index)],
        ] as const,
    ),
  );
  const cuts = [
    ...new Set([0, ...colours.keys(), fault?.start ?? 0, fault?.end ?? 0, anchor ?? 0, text.length]),
  ];
  cuts.sort((a, b) => a - b);

  const pieces: ReactElement[] = [];
  let colour: string | undefined;
  for (const [index, start] of cuts.entries()) {
    const isLast = index === cuts.length - 1;
    if (colours.has(start)) colour = colours.get(start);
    const isFault = fault && start >= fault.start && (start < fault.end || start === fault.start);
    pieces.push(
      <span
        key={index}
        data-token={colour}
        data-fault={isFault ? (isLast ? 'missing' : '') : undefined}
        data-anchor={start === anchor ? '' : undefined}
      >
        {/* The last has no width, and keeps an empty last line open. */}
        {isLast ? '\u200b' : text.slice(start, cuts[index + 1])}
      </span>,
    );
  }
  // Only the style sheet can lay it under the box, so only the style sheet shows it.
  return (
    <div data-part="mirror" aria-hidden style={{ display: 'var(--mirror-display, none)' }}>
      {pieces}
    </div>
  );
}
