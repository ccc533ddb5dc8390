import { coded, type ExpectedToken } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import type { Lookup } from '../../spec/format/lookups.js';
import type { AggregateName } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { QueryError, type Span } from './error.js';
import { tokenAt, type Token } from './tokens.js';

/** What the grammar allows at some place. Completion reads these, and so needs no grammar of its own. */
export type Expected =
  // `prefix` leads from the root to the rows that a term is about.
  | { kind: 'term' | 'relation'; relation: RelationField; prefix?: string }
  | { kind: 'operator'; target: Target }
  | { kind: 'value'; target: Target; lookup: Lookup; isInList: boolean }
  // A field to compare `target` with: after the operator, and inside `field(…)`.
  | { kind: 'other'; relation: RelationField; target: Target; lookup: Lookup }
  | { kind: 'marked'; relation: RelationField; target: Target }
  | { kind: 'measure'; relation: RelationField; name: AggregateName }
  | { kind: 'period' }
  | { kind: 'keyword'; words: readonly string[] };

export type OnExpect = (expected: Expected, start: number) => void;

/** A kind of token, or the very words. */
type Wanted = ExpectedToken | readonly string[];

interface Help {
  /** The word that was probably meant. It is named in place of the advice. */
  near?: string;
  advice?: string;
}

export interface Reader {
  text: string;
  peek(ahead?: 0 | 1): Token;
  /** A word in lower case, or a symbol. A string is never a keyword. */
  keyword(ahead?: 0 | 1): string;
  take(): Token;
  /** Takes the next token if it is this keyword or symbol. */
  accept(keyword: string): boolean;
  expect(expected: Expected): void;
  /** From an offset to the end of the last token taken. */
  since(start: number): Span;
  /** Refuses the next token, and says what should stand there. */
  refuse(wanted: Wanted, inEnglish: string, help?: Help): never;
}

export function createReader(text: string, onExpect?: OnExpect): Reader {
  let end = 0;
  let next = tokenAt(text, 0);
  let afterNext = tokenAt(text, next.end);
  const peek = (ahead = 0): Token => (ahead ? afterNext : next);
  const keyword = (ahead = 0): string =>
    peek(ahead).kind === 'string' ? '' : peek(ahead).text.toLowerCase();

  function take(): Token {
    const token = next;
    if (token.isOpen)
      throw new QueryError(
        'This quote is never closed. Add the closing one.',
        token,
        coded('unclosed_quote'),
      );
    end = token.end;
    next = afterNext;
    afterNext = tokenAt(text, next.end);
    return token;
  }

  return {
    text,
    peek,
    keyword,
    take,
    accept: (word) => keyword() === word && Boolean(take()),
    expect: (expected) => onExpect?.(expected, next.start),
    since: (start) => ({ start, end }),
    refuse(wanted, inEnglish, { near, advice } = {}) {
      const found = next.kind === 'end' ? undefined : next.text;
      const instead = found === undefined ? '' : `, but found ${quote(found)}`;
      const help = near === undefined ? advice : `Did you mean "${near}"?`;
      throw new QueryError(
        `Expected ${inEnglish}${instead}.${help ? ` ${help}` : ''}`,
        next,
        typeof wanted === 'string'
          ? coded('expected_token', { expected: wanted, found, near })
          : coded('expected_word', { words: wanted, found, near }),
      );
    },
  };
}
