import type { DatePart, dateParts } from '../../base/values/date-parts.js';
import type { Comparator, ExpressionSpec, Quantifier } from '../format/types.js';
import type { RelationField, ScalarField, SpecialField } from '../schema/types.js';
import type { Deeper, Keywords, PartsOf, ToMany, Values } from './q-types.js';

type Plain = (ScalarField | SpecialField)['type'];

type WithParts<Path extends string, F> = F extends { lookups: readonly unknown[] }
  ? never
  : F extends ScalarField
    ? [Path, F['type']] | PartEntries<Path, PartsOf<F['type']>>
    : F extends { type: infer Name }
      ? [Path, Name]
      : never;

type PartEntries<Path extends string, P> = P extends DatePart
  ? [`${Path}__${P}`, (typeof dateParts)[P]['gives']]
  : never;

type KeyOf<R extends RelationField> = R['fields'][(R extends { pk: infer K } ? K : 'id') & keyof R['fields']];

type Entries<R extends RelationField, Prefix extends string, Depth extends unknown[]> = [Depth] extends [
  never,
]
  ? never
  : {
      [K in keyof R['fields'] & string]: R['fields'][K] extends infer F extends RelationField
        ? F['many'] extends true
          ? never
          : WithParts<`${Prefix}${K}`, KeyOf<F>> | Entries<F, `${Prefix}${K}__`, Deeper<Depth>>
        : WithParts<`${Prefix}${K}`, R['fields'][K]>;
    }[keyof R['fields'] & string];

/** By path, the type of each value that a row has one of. */
type Operands<R extends RelationField> = string extends keyof R['fields']
  ? Record<string, Plain>
  : Entries<R, '', []> extends infer All extends [string, unknown]
    ? { [E in All as E[0]]: E[1] }
    : never;

type NumberType = 'integer' | 'decimal' | 'float';

/** The paths whose values are of these types. */
type PathsOf<R extends RelationField, Types> = {
  [Path in keyof Operands<R> & string]: [Operands<R>[Path] & Types] extends [never] ? never : Path;
}[keyof Operands<R> & string];

/** The rules on a count or a total. */
export type Measured<Value> = Record<Comparator, (value: Value) => ExpressionSpec> & {
  in(values: readonly Value[]): ExpressionSpec;
  range(ends: readonly [Value, Value]): ExpressionSpec;
  isnull(isNull: boolean): ExpressionSpec;
};

type Related<R extends RelationField, Path extends keyof ToMany<R>> = Extract<ToMany<R>[Path], RelationField>;

type Where<R extends RelationField> = Keywords<R> | ((q: ExpressionQ<R>) => ExpressionSpec);

type Relation<R extends RelationField> = keyof ToMany<R> & string;

type Total<R extends RelationField, Types> = <
  Path extends Relation<R>,
  Of extends PathsOf<Related<R, Path>, Types>,
>(
  path: Path,
  of: Of,
  where?: Where<Related<R, Path>>,
) => Measured<
  Operands<Related<R, Path>>[Of] extends NumberType
    ? Values[NumberType]
    : Values[Operands<Related<R, Path>>[Of] & keyof Values]
>;

/** `q` with `allowExpressions`. */
export type ExpressionQ<R extends RelationField> = Record<
  Quantifier,
  <Path extends Relation<R>>(path: Path, where?: Where<Related<R, Path>>) => ExpressionSpec
> & {
  (keywords: Keywords<R>): ExpressionSpec;
  /** One field against another: `q.compare('shipped__date', 'gt', 'due')`. */
  compare<Path extends keyof Operands<R> & string>(
    path: Path,
    lookup: Comparator,
    other: PathsOf<R, Operands<R>[Path] extends NumberType ? NumberType : Operands<R>[Path]>,
  ): ExpressionSpec;
  /** How many related rows match: `q.count('reviews', { stars__gte: 4 }).gte(3)`. */
  count<Path extends Relation<R>>(path: Path, where?: Where<Related<R, Path>>): Measured<number>;
  /** `q.sum('orders', 'total').lt(100)` */
  sum: Total<R, NumberType>;
  avg: Total<R, NumberType>;
  min: Total<R, NumberType | 'date' | 'datetime' | 'time'>;
  max: Total<R, NumberType | 'date' | 'datetime' | 'time'>;
};
