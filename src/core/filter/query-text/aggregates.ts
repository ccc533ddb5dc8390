import { coded } from '../../base/text/codes.js';
import { checkMeasure, resultField, type Measure } from '../../spec/check/aggregate.js';
import { resolveToMany } from '../../spec/check/check-tree.js';
import type { Lookup } from '../../spec/format/lookups.js';
import type { AggregateName, Spec } from '../../spec/format/types.js';
import { crossesToMany, cutAtToMany, isToMany, pathOf, resolvePath, rootOf } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { requireExpressions } from './comparisons.js';
import { checkAt, QueryError } from './error.js';
import { isAggregateWord } from './operators.js';
import { readCondition, type QueryScope } from './parse-rule.js';
import { findNamed, readPath, type Path } from './paths.js';
import type { Reader } from './reader.js';
import { segmentsOf, tokenAt, type Token } from './tokens.js';
import { requireDayPath } from './whole-days.js';

/** A to-many relation, and the path from its rows. */
type Measured = readonly [relation: Path, of?: Path];

/** An operator follows a field, so before a bracket these words are never fields. */
export function isAtAggregate(reader: Reader, { relation, allowExpressions }: QueryScope): boolean {
  if (!isAggregateWord(reader.keyword()) || reader.keyword(1) !== '(') return false;
  if (allowExpressions) return true;
  // Where they are off, only what is clearly one is refused as one.
  const inside = findNamed(tokenAt(reader.text, reader.peek(1).end), relation);
  return inside !== undefined && crossesToMany(inside.target.steps);
}

const rowsOf = ({ target }: Path): RelationField => target.field as RelationField;

const sliceOf = (word: Token, start: number, end: number): Token => ({
  ...word,
  start,
  end,
  text: word.text.slice(start - word.start, end - word.start),
});

/** Cuts a path after its first to-many relation. */
function readMeasured(token: Token, from: RelationField): Measured {
  // The dots go first, since a field's own name may hold `__`.
  for (const { end } of segmentsOf(token).slice(0, -1)) {
    const head = findNamed(sliceOf(token, token.start, end), from);
    if (head?.target.field.type !== 'relation') break;
    if (isToMany(rowsOf(head)) && end + 1 < token.end)
      return [head, readPath(sliceOf(token, end + 1, token.end), rowsOf(head))];
  }
  const whole = readPath(token, from);
  const [steps, ...rest] = cutAtToMany(whole.target.steps);
  const path = pathOf(steps!);
  const relation = { path, target: checkAt(token, () => resolveToMany(from, path)) };
  if (!rest[0]!.length) return [whole];
  const of = [pathOf(rest.flat()), ...whole.target.parts].join('__');
  return [relation, { path: of, target: checkAt(token, () => resolvePath(rowsOf(relation), of)) }];
}

function readMeasure(reader: Reader, from: RelationField, name: AggregateName): [Measure, ...Measured] {
  reader.expect({ kind: 'measure', relation: from, name });
  if (reader.peek().kind === 'end' || reader.peek().kind === 'symbol')
    reader.refuse('relation', name === 'count' ? 'a to-many relation' : 'a field of a to-many relation');
  const token = reader.take();
  const [relation, of]: Measured = name === 'count' ? [readPath(token, from)] : readMeasured(token, from);
  const target = checkAt(token, () => resolveToMany(from, relation.path));
  if (name !== 'count' && !of) {
    throw new QueryError(
      `Say which field to take the ${name} of, as in ${name}(${token.text}.field). For the number of rows, use count.`,
      token,
      coded('expected_token', { expected: 'field', found: token.text }),
    );
  }
  const measure = { name, target, of: of?.target };
  const anyRule = { lookup: 'isnull', path: relation.path, of: of?.path, argument: true };
  checkAt(token, () => checkMeasure(anyRule, measure, []));
  return [measure, relation, of];
}

/** Reads `sum(orders.total where status = paid) < 100` and its like. `readWhere` reads rules about the related rows. */
export function readAggregate(
  reader: Reader,
  scope: QueryScope,
  readWhere: (related: QueryScope) => Spec,
): Spec {
  const name = reader.keyword() as AggregateName;
  const word = reader.take();
  requireExpressions(scope, word);
  const open = reader.take();
  const written = `${name}(${reader.peek().text})`;
  const [measure, relation, of] = readMeasure(reader, scope.relation, name);
  reader.expect({ kind: 'keyword', words: ['where'] });
  const related = { ...scope, relation: rowsOf(relation), prefix: `${scope.prefix}${relation.path}__` };
  const where = reader.accept('where') ? readWhere(related) : [];
  if (reader.peek().kind === 'end')
    throw new QueryError('This bracket is never closed. Add ")".', open, coded('unclosed_bracket'));
  if (!reader.accept(')')) reader.refuse(['where', ')'], '"where" or ")"');

  // The result is asked about as if it were a field, and then takes that field's place.
  const from = rootOf({ [name]: resultField(measure) });
  const result = { name: written, path: name, target: resolvePath(from, name), from, isResult: true };
  function withMeasure(spec: Spec): Spec {
    const [head, ...rest] = spec as readonly unknown[];
    if (head === 'not' || head === 'or') return [head, ...(rest as Spec[]).map(withMeasure)] as Spec;
    const [path, argument] = rest;
    // The day of the latest moment is the latest day.
    const read = path === name ? of : requireDayPath(rowsOf(relation), of!.path, head as Lookup);
    return [head, [name, relation.path, where, ...(read ? [read.path] : [])], argument] as unknown as Spec;
  }
  const asked = readCondition(reader, scope, result);
  return checkAt(reader.since(word.start), () => withMeasure(asked));
}
