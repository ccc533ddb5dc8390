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
import { shapeOf } from '../format/shape.js';
import type { Spec } from '../format/types.js';

/** The spec with fixed days in place of `during`, `before` and `after`, for sending. Each clause keeps its place. */
export function resolveRelative(spec: Spec, options: NowOptions = {}): Spec {
  let today: number | undefined;
  function visit(clause: unknown, at: readonly number[]): Spec {
    const shape = shapeOf(clause, at);
    if (shape.kind === 'not') return ['not', visit(shape.child, [...at, 1])];
    if (shape.kind === 'quantified') return [shape.quantifier, shape.path, visit(shape.child, [...at, 2])];
    if (shape.kind === 'group')
      return [shape.combinator, ...shape.children.map((child, i) => visit(child, [...at, i + 1]))];
    if (shape.kind === 'empty' || !isRelative(shape.lookup)) return clause as Spec;
    const { lookup, path, argument } = shape;
    const fault = periodFault(argument);
    if (fault)
      throw new SpecError(`"${lookup}" on ${quote(path)} cannot take ${quote(argument)}. ${fault}`, at);
    return [
      FIXED_LOOKUP[lookup],
      path,
      fixedArgument(lookup, argument as Period, (today ??= todayIn(options))),
    ];
  }
  return visit(spec, []);
}
