import { comparatorLabel, fieldText, measureText } from '../../backends/describe/expression-words.js';
import { operatorLabel, type Vocabulary } from '../../backends/describe/vocabulary.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { findTarget } from '../../spec/schema/path.js';
import { measureAt } from './expressions.js';
import type { FilterRule, OperatorOption } from './nodes.js';

/** What a rule is about: its field, or its count or total. A loaded rule whose path is not in the schema has only what it says. */
export function subjectText(
  { fault, source, measure, target, scope }: FilterRule,
  words: Vocabulary,
): string | undefined {
  if (!fault) return measure ? measureText(measure, words) : target && pathLabel(target.steps);
  const written: unknown = source![1];
  if (!Array.isArray(written)) {
    const found = findTarget(scope.relation, String(written));
    return found ? fieldText(found, words) : String(written);
  }
  const [name, path, , of] = written;
  const measured = measureAt(scope, path, { name, of });
  return measured ? measureText(measured, words) : `${name}(${[path, ...written.slice(3)].join('__')})`;
}

export function operatorText(
  { other, target }: FilterRule,
  { operator, negated }: OperatorOption,
  words: Vocabulary,
): string {
  return (other ? comparatorLabel : operatorLabel)(words, operator, negated, target!);
}

/** The field that a rule's own is compared with, once that is chosen. */
export function otherText({ other, scope }: FilterRule, words: Vocabulary): string | undefined {
  const target = other?.path === undefined ? undefined : findTarget(scope.relation, other.path);
  return target && fieldText(target, words);
}

/** The path that an app's editors and sources are found by. A count or a total is no value of its relation. */
export const valuePathOf = ({ scope, path, part, aggregate }: FilterRule): string =>
  aggregate ? '' : scope.prefix + path + (part ? `__${part}` : '');
