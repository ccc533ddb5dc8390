import type { Work } from '../../base/data/work.js';
import { getZone } from '../../base/values/zone.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import { todayIn } from '../../spec/format/period.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import { crossesToMany, cutAtToMany, type Step } from '../../spec/schema/path.js';
import { compileClause, compileSpec, type CompileOptions } from '../evaluate/compile.js';
import { both, eachBatch, either, emptyBitmap, without, type Bitmap } from './bitmap.js';
import { columnAt, idOf, nameOf, unlessFaulty, valueSteps } from './fields.js';
import type { RowSet, RowTable } from './row-table.js';
import { ruleRows, stepsOf } from './rule-rows.js';

/** A table has its own schema, and its specs use that one's names. */
export type SelectOptions = Omit<CompileOptions, 'schema' | 'fieldMapping'>;

/** The members that pass a test, which is put to each in turn. */
export function* testRows({ table, members }: RowSet, test: (row: object) => boolean): Work<Bitmap> {
  const bits = emptyBitmap(table.rows.length);
  function testSome(indexes: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) {
      const index = indexes[i]!;
      if (test(table.rows[index]!)) bits[index >> 5]! |= 1 << index;
    }
  }
  yield* eachBatch(members, testSome, 2);
  return bits;
}

/** The steps to every field that a clause reads. */
function fieldsIn(clause: Clause | undefined): (readonly Step[])[] {
  if (!clause) return [];
  switch (clause.kind) {
    case 'rule':
      return [stepsOf(clause)];
    case 'comparison':
      return [valueSteps(clause.target), valueSteps(clause.other)];
    case 'not':
      return fieldsIn(clause.child);
    case 'group':
      return clause.children.flatMap(fieldsIn);
    case 'quantified':
      return [[], ...fieldsIn(clause.child)].map((steps) => [...clause.target.steps, ...steps]);
    case 'aggregate':
      return [[], ...fieldsIn(clause.where), ...(clause.of ? [valueSteps(clause.of)] : [])].map((steps) => [
        ...clause.target.steps,
        ...steps,
      ]);
  }
}

/** The outermost to-many relations on which a clause may share a related row with the rules beside it. */
function openRelations(clause: Clause): string[] {
  if (clause.kind === 'group') return [...new Set(clause.children.flatMap(openRelations))];
  const steps = clause.kind === 'rule' ? clause.target.steps : [];
  return crossesToMany(steps) ? [nameOf(cutAtToMany(steps)[0]!)] : [];
}

/** Those of an `and`'s children that are about one and the same related row as another. */
function tiedAmong(children: readonly Clause[]): Clause[] {
  const relations = children.map(openRelations);
  const users = new Map<string, number>();
  for (const name of relations.flat()) users.set(name, (users.get(name) ?? 0) + 1);
  return children.filter((_, i) => relations[i]!.some((name) => users.get(name)! > 1));
}

/**
 * The rows of a table that a spec selects, as `compileSpec` would. Each rule's rows are remembered, so an edit
 * costs only the rule that changed. Undefined where a cell of any row does not fit the schema.
 */
export function* selectByColumns(
  table: RowTable,
  spec: ExpressionSpec,
  options: SelectOptions,
): Work<Bitmap | undefined> {
  const today = todayIn(options);
  const zone = getZone(options.timeZone);
  const { clause } = checkSpec(spec, { ...options, schema: table.schema }, { today });
  const every = table.all.members;
  const remember = (about: unknown, work: () => Work<Bitmap | undefined>): Work<Bitmap | undefined> =>
    table.remember(['rows', about, today, idOf(zone)], every.byteLength, work);

  /** For what one column cannot answer. The columns are read all the same, so that a changed row is noticed. */
  const rowByRow = (whole: Clause): Work<Bitmap | undefined> =>
    remember(whole.spec, function* () {
      const test = compileClause(whole, table.root, zone);
      for (const steps of fieldsIn(whole)) yield* columnAt(table, steps);
      return yield* unlessFaulty(testRows(table.all, test));
    });

  function* select(each: Clause, isTied: boolean): Work<Bitmap | undefined> {
    if (each.kind === 'rule') return yield* remember(each.spec, () => ruleRows(table, each, zone));
    if (each.kind === 'not') {
      const inner = yield* select(each.child, false);
      return inner && without(every, inner);
    }
    if (each.kind !== 'group') return yield* rowByRow(each);

    const isAnd = each.combinator === 'and';
    const tied = new Set(isAnd && isTied ? tiedAmong(each.children) : []);
    const children = [...tied];
    let bits = tied.size
      ? yield* rowByRow({ ...each, children, spec: ['and', ...children.map((child) => child.spec)] })
      : isAnd
        ? every
        : emptyBitmap(table.rows.length);
    for (const child of each.children) {
      if (tied.has(child)) continue;
      const next = yield* select(child, isTied);
      bits = bits && next && (isAnd ? both : either)(bits, next);
    }
    return bits;
  }
  return clause ? yield* select(clause, true) : every;
}

/**
 * The members that a spec selects.
 * @throws what `compileSpec` and its test of those rows would.
 */
export function* narrow<Row extends object>(
  set: RowSet<Row>,
  spec: ExpressionSpec,
  options: SelectOptions,
): Work<RowSet<Row>> {
  const { table } = set;
  const bits = yield* selectByColumns(table, spec, options);
  if (bits) return bits === table.all.members ? set : { table, members: both(set.members, bits) };
  return { table, members: yield* testRows(set, compileSpec(spec, { ...options, schema: table.schema })) };
}
