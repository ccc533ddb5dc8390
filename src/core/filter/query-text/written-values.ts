import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isNumeric } from '../../base/values/value-types.js';
import { lookupFault } from '../../spec/check/rule.js';
import { meansNull } from '../../spec/check/written.js';
import type { Target } from '../../spec/schema/path.js';
import { QueryError } from './error.js';
import type { Token } from './tokens.js';

// Text has a decimal point. In a column with a decimal comma, the same point marks thousands.
const isInDoubt = (number: string, { scalar, type, parts }: Target): boolean =>
  isNumeric(type) &&
  !parts.length &&
  scalar.written?.decimal === ',' &&
  /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(number);

/** Refuses a bare number that the column's own cells would read as another. */
export function checkPoint(word: Token, target: Target): void {
  const { text } = word;
  if (!isInDoubt(text, target)) return;
  throw new QueryError(
    `${quote(text)} could have a thousands mark or a decimal point. Write ${text.replace('.', '')} or ${text}0.`,
    word,
    coded('ambiguous_number', { text }),
  );
}

/** An argument whose numbers `checkPoint` lets through. */
export function withClearPoint(argument: unknown, target: Target): unknown {
  if (Array.isArray(argument)) return argument.map((value) => withClearPoint(value, target));
  return typeof argument === 'number' && isInDoubt(String(argument), target) ? `${argument}0` : argument;
}

/** Whether a value is the column's word for null, such as `NA`, and the schema lets a rule ask for null. */
export const asksForNull = (value: unknown, target: Target): boolean =>
  meansNull(value, target) && !lookupFault('isnull', target);
