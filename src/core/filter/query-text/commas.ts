import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { QueryError } from './error.js';
import type { Token } from './tokens.js';

/** Words with only a comma between them, as in `1,000`. */
type Run = readonly Token[];

const THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/;
const ZERO_LED_THOUSANDS = /(?:^|,)[+-]?[1-9]\d{0,2},0\d\d(?!\d)/;
const DECIMAL_COMMA = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+),\d+$/;

const textOf = (run: Run): string => run.map(({ text }) => text).join(',');

export function commaError(run: Run, isInList: boolean): QueryError {
  const advice = isInList ? ', and a space after each comma between values' : '';
  return new QueryError(
    `${quote(textOf(run))} ${isInList ? 'could be one number or several' : 'has a comma in it'}. ` +
      `Write numbers with a decimal point and no thousands marks${advice}.`,
    { start: run[0]!.start, end: run.at(-1)!.end },
    coded('ambiguous_number', { text: textOf(run) }),
  );
}

function runsOf(values: readonly Token[]): Run[] {
  const runs: Token[][] = [];
  for (const [index, value] of values.entries()) {
    const before = values[index - 1];
    const isJoined = before?.kind === 'word' && value.kind === 'word' && value.start === before.end + 1;
    if (isJoined) runs.at(-1)!.push(value);
    else runs.push([value]);
  }
  return runs;
}

/**
 * Refuses a list of numbers in which some comma seems to be inside a number. `(100,200,300)` is three values:
 * it takes a group such as `000`, or other commas that have a space after them, to raise the doubt.
 */
export function checkCommas(values: readonly Token[], type: ScalarType, query: string): void {
  const runs = runsOf(values);
  const gaps = runs.slice(1).map((run, index) => query.slice(runs[index]!.at(-1)!.end, run[0]!.start));
  const isOnlyWrapped = gaps.every((gap) => /[\r\n]/.test(gap));
  const canBeDecimals = type !== 'integer' && runs.every((run) => run.length <= 2);
  for (const run of runs) {
    const text = textOf(run);
    // Ids of three digits each, in several lines.
    const isBlock = isOnlyWrapped && run.every((value) => value.text.length === 3);
    const looksLikeOne = THOUSANDS.test(text) || (canBeDecimals && DECIMAL_COMMA.test(text));
    if (ZERO_LED_THOUSANDS.test(text) || (looksLikeOne && gaps.length > 0 && !isBlock))
      throw commaError(run, true);
  }
}
