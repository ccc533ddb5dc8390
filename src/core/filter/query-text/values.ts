import { choicesAt, hasChoices } from '../../backends/describe/choices.js';
import { coded, type Coded, type ExpectedValue } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { nearestTo, suggest } from '../../base/text/suggest.js';
import { hasText, isNumeric, valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { expectedFor, valueFault } from '../../spec/check/argument.js';
import { plainArgument } from '../../spec/check/written.js';
import { argumentType, type Lookup } from '../../spec/format/lookups.js';
import type { Scalar } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { Typing } from '../../spec/schema/special.js';
import type { Choice } from '../../spec/schema/types.js';
import { checkCommas, commaError } from './commas.js';
import { QueryError } from './error.js';
import { isConnective } from './operators.js';
import type { Reader } from './reader.js';
import { writeQuoted, type Token } from './tokens.js';
import { withMidnight } from './whole-days.js';
import { asksForNull, checkPoint } from './written-values.js';

const TRUTHS: Record<string, boolean> = { true: true, yes: true, 1: true, false: false, no: false, 0: false };

/** A word without quotes takes the field's type, so 007 is text in one field and 7 in another. */
function typed(word: string, type: ScalarType): Scalar {
  if (type === 'text') return word;
  // Input methods write full-width digits, and typesetters a minus sign.
  const plain = word.replace(/[！-～]/g, (char) => char.normalize('NFKC')).replaceAll('−', '-');
  const lower = plain.toLowerCase();
  if (type === 'boolean') return Object.hasOwn(TRUTHS, lower) ? TRUTHS[lower]! : word;
  if (!hasText(type)) return plain;
  // A number that a double would round stays a string.
  const number = valueTypes[type].read(plain, UTC);
  return typeof number === 'number' && !valueFault(number, type) ? number || 0 : plain;
}

/** Finds a choice by its value, or else by its value or label in any case, where only one choice answers to that. */
function choiceFinder(choices: readonly Choice[]): (word: string) => Scalar | undefined {
  const exact = new Map(choices.map(({ value }) => [String(value), value]));
  const loose = new Map<string, Scalar | undefined>();
  for (const { value, label } of choices) {
    for (const name of new Set([String(value).toLowerCase(), label.toLowerCase()])) {
      loose.set(name, loose.has(name) ? undefined : value);
    }
  }
  return (word) => exact.get(word) ?? loose.get(word.toLowerCase());
}

const quoted = (text: string): string => (/^-?\d+(?:\.\d+)?$/.test(text) ? text : writeQuoted(text, '"'));

/** A value that people type in their own way may be several words, as in `1h 30m`. */
function withNextWords(reader: Reader, first: Token): Token {
  let token = first;
  while (first.kind === 'word' && reader.peek().kind === 'word' && !isConnective(reader.keyword())) {
    const { text, end } = reader.take();
    token = { ...token, text: `${token.text} ${text}`, end };
  }
  return token;
}

/** Gives a function that reads one value of a rule, and checks it by its field. */
export function valueReader(
  reader: Reader,
  target: Target,
  lookup: Lookup,
  isInList = false,
): () => Scalar | null {
  const type = lookup === 'isnull' ? 'boolean' : argumentType(lookup, target.type);
  const isWhole = lookup === 'exact' || lookup === 'in';
  const isNamed = hasChoices(target) && type === target.type && (isWhole || type !== 'text');
  const typing = lookup === 'isnull' ? undefined : target.special?.typing;
  let choices: readonly Choice[] | undefined;
  let find: ReturnType<typeof choiceFinder> | undefined;

  const misfit = (text: string, expected: ExpectedValue | undefined): Coded =>
    coded('invalid_value', { value: quote(text), expected });

  function chosen(word: Token): Scalar {
    choices ??= choicesAt(target, 'en')!;
    const value = (find ??= choiceFinder(choices))(word.text);
    if (value !== undefined) return value;
    const names = choices.map((choice) => (type === 'text' ? String(choice.value) : choice.label));
    const advice = type === 'text' ? ' Put it in quotes to use it as it is.' : '';
    throw new QueryError(
      `${quote(word.text)} is not one of the choices. ${suggest(word.text, names)}${advice}`,
      word,
      coded('not_a_choice', { text: word.text, near: nearestTo(word.text, names) }),
    );
  }

  function readTyped({ read }: Typing, token: Token): Scalar {
    const reading = read(token.text, 'en', {});
    if ('value' in reading) return reading.value;
    if (token.kind === 'word' && isNamed) return chosen(token);
    throw new QueryError(
      reading.message,
      token,
      misfit(token.text, target.special?.own ? undefined : 'duration'),
    );
  }

  return () => {
    reader.expect({ kind: 'value', target, lookup, isInList });
    const { kind, text } = reader.peek();
    const keyword = reader.keyword();
    if (kind === 'end' || kind === 'symbol' || isConnective(keyword)) {
      if (typing)
        reader.refuse(
          'value',
          `a value, such as ${typing.needsQuotes ? quoted(typing.example) : typing.example}`,
        );
      reader.refuse('value', type === 'text' ? 'a value, such as "some text"' : valueTypes[type].expects);
    }
    if (kind === 'word' && text.includes('`'))
      reader.refuse('value', 'a value', { advice: 'Put text in "double quotes".' });
    const token = reader.take();
    if (keyword === 'null') {
      if (isWhole || lookup === 'iexact') return null;
      throw new QueryError(
        'This operator cannot take null. Write "is null" to ask for it.',
        token,
        coded('null_not_allowed'),
      );
    }
    if (typing) return readTyped(typing, withNextWords(reader, token));
    const isCut = reader.keyword() === ',' && /^\d/.test(reader.keyword(1));
    if (isCut && !isInList && isNumeric(type) && reader.peek(1).start === token.end + 1)
      throw commaError([token, reader.peek(1)], false);
    if (isWhole && asksForNull(text, target)) return text;
    if (kind === 'word' && type === target.type) checkPoint(token, target);
    const given = kind === 'word' ? typed(text, type) : text;
    const value = (type === target.type ? plainArgument(given, lookup, target) : given) as Scalar;
    const fault = valueFault(value, type);
    if (kind === 'word' && isNamed && (fault || type === 'text')) return chosen(token);
    if (fault)
      throw new QueryError(
        `${quote(text)} does not fit this field. ${fault}`,
        token,
        misfit(text, expectedFor(value, type, target)),
      );
    return value;
  };
}

export function readList(reader: Reader, target: Target, lookup: Lookup): (Scalar | null)[] {
  const readValue = valueReader(reader, target, lookup, true);
  reader.expect({ kind: 'keyword', words: ['('] });
  const close = reader.accept('(')
    ? ')'
    : reader.accept('[')
      ? ']'
      : reader.refuse('list', 'a list in brackets, such as (1, 2)');
  const values: (Scalar | null)[] = [];
  const tokens: Token[] = [];
  while (!reader.accept(close)) {
    tokens.push(reader.peek());
    values.push(readValue());
    if (reader.keyword() !== close && !reader.accept(',')) reader.refuse([',', close], `"," or "${close}"`);
  }
  if (isNumeric(target.type)) checkCommas(tokens, target.type, reader.text);
  return values;
}

/** Text is always quoted, so that it is never taken for a keyword or for a choice's label. */
export function writeValue(value: unknown, type?: ScalarType, typing?: Typing): string {
  if (Array.isArray(value)) {
    return `(${value.map((each) => (Array.isArray(each) ? quote(each) : writeValue(each, type, typing))).join(', ')})`;
  }
  if (typing && value !== null) {
    const text = typing.write(value, 'en');
    return typing.needsQuotes ? quoted(text) : text;
  }
  if (typeof value === 'number' && type === 'text') return `"${value}"`;
  if (typeof value !== 'string') return quote(value);
  const isBare = type && type !== 'text' && /^[\w:.+-]+$/.test(value) && !valueFault(value, type);
  if (!isBare) return writeQuoted(value, '"');
  return type === 'datetime' ? String(withMidnight(value)) : value;
}
