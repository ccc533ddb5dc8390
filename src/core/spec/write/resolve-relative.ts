import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { SpecError } from '../format/error.js';
import {
  FIXED_LOOKUP,
  fixedArgument,
  isRelative,
  periodFault,
  todayIn,
  type NowOptions,
  type Period,
} from '../format/period.js';
import type { ExpressionSpec, Like, Spec } from '../format/types.js';
import { rewrite } from './rewrite.js';

/** The spec with fixed days in place of `during`, `before` and `after`, for sending. Each clause keeps its place. */
export function resolveRelative<Given extends ExpressionSpec>(
  spec: Given,
  options: NowOptions = {},
): Like<Given> {
  let today: number | undefined;
  return rewrite(spec, {
    clause(rebuilt, written, at) {
      if (!('argument' in written) || !isRelative(written.lookup)) return rebuilt;
      const { lookup, path, argument } = written;
      const fault = periodFault(argument);
      if (fault)
        throw new SpecError(
          `"${lookup}" on ${quote(path)} cannot take ${quote(argument)}. ${fault}`,
          at,
          coded('invalid_value', { value: quote(argument), path, expected: 'period' }),
        );
      today ??= todayIn(options);
      return [FIXED_LOOKUP[lookup], rebuilt![1], fixedArgument(lookup, argument as Period, today)] as Spec;
    },
  });
}
