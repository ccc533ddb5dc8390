import { quote } from '../../base/text/quote.js';
import { fitsAggregate, resultField, totalFault, type Measure } from '../check/aggregate.js';
import { checkSpec } from '../check/check.js';
import { comparisonFault, operandFault } from '../check/comparison.js';
import { AGGREGATES, COMPARATORS, QUANTIFIERS, type SpecOptions } from '../format/types.js';
import { isToMany, LONGEST_PATH, rootOf, targetOf, type Target } from '../schema/path.js';
import type { Schema } from '../schema/types.js';
import {
  anyOf,
  both,
  createDefinitions,
  starting,
  tuple,
  type Definitions,
  type JsonSchema,
} from './keywords.js';
import { createPaths } from './paths.js';
import { rowsFrom, type Ending, type Rows } from './rows.js';
import { createRules } from './rules.js';

export interface SpecJsonSchemaOptions extends Pick<SpecOptions, 'allowRegex' | 'allowExpressions'> {
  /** Where the result will stand in a larger document, such as `#/components/schemas/Filter`. @default '#' */
  pointer?: string;
}

interface Document {
  defs: Definitions;
  sort: ReturnType<typeof createPaths>;
  /** A reference to the specs that are about some rows. */
  specOf(rows: Rows): JsonSchema;
}

/** One kind of clause, for any rows. */
type Form = (rows: Rows) => JsonSchema;

const anyPath = (): JsonSchema => ({ type: 'string', maxLength: LONGEST_PATH });

const atSecond = (path: JsonSchema): JsonSchema => starting(true, path);

const listedAt = ({ target, related }: Ending): Rows | undefined =>
  isToMany(target.field) ? related : undefined;

function rules({ defs, sort }: Document, allowRegex: boolean): Form {
  const ruleOn = createRules(defs, allowRegex);
  const keyOf = ({ target }: Ending): JsonSchema | undefined => ruleOn(target) || undefined;
  return sort({ keyOf, crossesToMany: true }).dispatch(atSecond, (rule) => rule);
}

function quantified({ sort, specOf }: Document): Form {
  const paths = sort({ keyOf: listedAt, crossesToMany: true });
  return paths.dispatch(atSecond, (related) => starting(true, true, specOf(related)));
}

function comparisons({ sort }: Document): Form {
  // One target stands for all that it can be compared with.
  const samples: Target[] = [];
  function keyOf({ target }: Ending): Target | undefined {
    if (operandFault(target)) return undefined;
    const sample = samples.find((each) => !comparisonFault(each, target));
    if (!sample) samples.push(target);
    return sample ?? target;
  }
  function between({ special }: Target, field: JsonSchema): JsonSchema {
    const known = COMPARATORS.filter((lookup) => special?.lookups.includes(lookup) ?? true);
    const names = known.includes('exact') ? [...known, 'eq'] : known;
    const other = { required: ['field'], properties: { field: both(anyPath(), field) }, maxProperties: 1 };
    return names.length > 0 && starting({ enum: names }, field, other);
  }
  const paths = sort({ keyOf, crossesToMany: false });
  return (rows) => anyOf([...paths.from(rows)].map(([sample, field]) => between(sample, field)));
}

function aggregates({ defs, sort, specOf }: Document): Form {
  const ruleOn = createRules(defs, false, fitsAggregate);
  const ruleOnResult = (measure: Pick<Measure, 'name' | 'of'>): JsonSchema =>
    ruleOn(targetOf([{ name: measure.name, field: resultField(measure) }]));
  const totals = AGGREGATES.filter((name) => name !== 'count').map((name) => {
    const keyOf = ({ target: of }: Ending): JsonSchema | undefined =>
      totalFault(name, of) ? undefined : ruleOnResult({ name, of });
    return { name, paths: sort({ keyOf, crossesToMany: false }) };
  });
  function over(related: Rows): JsonSchema {
    const count = both(
      atSecond(tuple({ const: 'count' }, true, true)),
      ruleOnResult({ name: 'count', of: undefined }),
    );
    const others = totals.flatMap(({ name, paths }) =>
      [...paths.from(related)].map(([rule, of]) =>
        both(atSecond(tuple({ const: name }, true, true, of)), rule),
      ),
    );
    return defs.add(
      'aggregate',
      both(anyOf([count, ...others]), atSecond(starting(true, true, specOf(related)))),
    );
  }
  const form = sort({ keyOf: listedAt, crossesToMany: false }).dispatch(
    (path) => atSecond(atSecond(path)),
    over,
  );
  return (rows) => both(atSecond(starting(true, anyPath(), true, anyPath())), form(rows));
}

/** The first case whose test holds decides. */
const firstOf = (cases: readonly [test: JsonSchema, then: JsonSchema][], otherwise: JsonSchema): JsonSchema =>
  cases.reduceRight((rest, [test, then]) => ({ if: test, then, else: rest }), otherwise);

/** A JSON Schema (2020-12) that accepts every spec that `parseSpec` does, for OpenAPI and for servers in other languages. */
export function specJsonSchema(schema: Schema, options: SpecJsonSchemaOptions = {}): Record<string, unknown> {
  checkSpec([], { schema });
  const { allowRegex = false, allowExpressions = false, pointer = '#' } = options;
  const { fieldMapping }: Partial<SpecOptions> = options;
  if (!/^#(?:\/[^/]+)*$/.test(pointer))
    throw new TypeError(`The pointer is ${quote(pointer)}. Write one such as "#/components/schemas/Filter".`);
  if (fieldMapping) {
    throw new TypeError(
      `specJsonSchema takes no fieldMapping, and was given ${quote(fieldMapping)}. It describes specs after mapFields.`,
    );
  }
  const all = rowsFrom(rootOf(schema));
  const defs = createDefinitions(pointer);
  const specs = new Map(
    all.filter((rows) => rows.isListed).map((rows) => [rows, defs.later('spec', () => specAbout(rows))]),
  );
  const document: Document = { defs, sort: createPaths(all, defs), specOf: (rows) => specs.get(rows)! };
  const [rule, quantifier] = [rules(document, allowRegex), quantified(document)];
  const [comparison, aggregate] = allowExpressions ? [comparisons(document), aggregates(document)] : [];

  function specAbout(rows: Rows): JsonSchema {
    const spec = document.specOf(rows);
    const onPath = firstOf(
      [
        [starting({ enum: [...QUANTIFIERS] }), quantifier(rows)],
        [starting(true, true, { type: 'object' }), comparison?.(rows) ?? false],
      ],
      rule(rows),
    );
    return firstOf(
      [
        [{ enum: [null, []] }, true],
        [{ not: { type: 'array' } }, false],
        [starting({ enum: ['and', 'or'] }), { minItems: 2, prefixItems: [true], items: spec }],
        [starting({ const: 'not' }), tuple(true, spec)],
        [tuple(true, { type: 'array' }, true), aggregate?.(rows) ?? false],
      ],
      both(tuple(true, anyPath(), true), onPath),
    );
  }

  defs.finish();
  return {
    // Only the root of a document may name its dialect.
    ...(pointer === '#' && { $schema: 'https://json-schema.org/draft/2020-12/schema' }),
    allOf: [document.specOf(all[0]!)],
    $defs: defs.all,
  };
}
