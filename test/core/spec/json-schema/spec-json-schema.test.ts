import Ajv2020 from 'ajv/dist/2020';
import { country, duration, parseSpec, SpecError, specJsonSchema, withFieldTypes } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateParts } from '../../../../src/core/base/values/date-parts';
import { attempt } from '../../../../src/core/spec/format/error';
import { lookups } from '../../../../src/core/spec/format/lookups';
import { expressionSpec, seeded, spec } from '../../../support/arbitraries';
import { nest, schema } from '../../../support/library';

const createAjv = () => new Ajv2020({ strictTypes: false, strictTuples: false, inlineRefs: false });
const validatorFor = (...given) => createAjv().compile(JSON.parse(JSON.stringify(specJsonSchema(...given))));
const refusal = (input, options) => {
  const result = attempt(() => parseSpec(JSON.stringify(input), options));
  return result instanceof SpecError ? result : undefined;
};

const text = { type: 'text' };
const rich = withFieldTypes(
  {
    ...schema,
    'a.b (c)': text,
    secret: { type: 'integer', lookups: ['exact'] },
    born: { type: 'datetime', lookups: ['year', 'date', 'gte', 'isnull'] },
    hidden: { ...text, lookups: [] },
    land: { type: 'country' },
    owner: { type: 'relation', fields: { name: text } },
    twin: { type: 'relation', pk: 'author', fields: { author: schema.author } },
  },
  [country],
);

const cyclic = { ...rich };
const person = { ...schema.author.fields, books: { type: 'relation', many: true, fields: cyclic } };
person.owner = rich.owner;
cyclic.author = { type: 'relation', fields: person };
cyclic.sequel = { type: 'relation', fields: cyclic };
cyclic.loans = { ...schema.loans, fields: { ...schema.loans.fields, reader: cyclic.author } };
delete cyclic.twin;

/** Mostly a walk along the fields, with now and then a name from elsewhere. */
function pathFrom(fields, picks) {
  const strays = ['pk', 'pk', 'name', 'books', 'author', 'days', 'gone', '', ...Object.keys(dateParts)];
  const names = [];
  for (const pick of picks) {
    const own = Object.keys(fields ?? {});
    const relations = own.filter((name) => fields[name].fields);
    const isLast = names.length === picks.length - 1;
    const pool = pick % 7 === 0 || !own.length ? strays : isLast || !relations.length ? own : relations;
    names.push(pool[Math.floor(pick / 7) % pool.length]);
    fields = fields?.[names.at(-1)]?.fields;
  }
  return names.join('__');
}

// prettier-ignore
const scalar = fc.constantFrom(
  null, true, 0, 1, 2, 1.5, 2 ** 53, '1', ' 7.0 ', '1.5', '1e2', '', 'x', 'a\0', 'FR', 'true',
  '2024-2-29', '2023-02-29', '2024-01-01t3:5 z', '2024-01-01T24:00', '9:30:15,5', '9:60',
);
const argument = fc.oneof(
  { weight: 4, arbitrary: scalar },
  fc.array(scalar, { maxLength: 3 }),
  fc.tuple(fc.constantFrom('day', 'year', 'age'), fc.constantFrom(-2000, 0, 0.5), fc.constant(1)),
);
const lookup = fc.oneof(
  fc.constantFrom('exact', 'eq', 'gte', 'isnull'),
  fc.constantFrom(...Object.keys(lookups), ...Object.keys(dateParts), 'and', 'not', 'any', 'near'),
);

function clausesOn(fields) {
  const picks = fc.noBias(fc.array(fc.nat(9999), { minLength: 1, maxLength: 4 }));
  const path = fc
    .oneof(
      picks,
      picks.map((each) => each.slice(0, 1)),
    )
    .map((each) => pathFrom(fields, each));
  const relation = fc.oneof(path, fc.constantFrom('loans', 'loans__fines', 'author__books', 'sequel__loans'));
  const inner = fc.oneof(path, fc.constantFrom('days', 'cents', 'reader__born', 'fines__cents', 'added'));
  const where = fc.oneof(fc.constant([]), fc.tuple(fc.constant('isnull'), inner, fc.constant(true)));
  const name = fc.constantFrom('count', 'sum', 'avg', 'min', 'max', 'median');
  return fc.oneof(
    { weight: 3, arbitrary: fc.tuple(lookup, path, argument) },
    fc.tuple(fc.constant('isnull'), path, fc.constant(true)),
    fc.tuple(lookup, path, fc.record({ field: path })),
    fc.tuple(fc.constantFrom('any', 'all', 'none'), relation, where),
    fc.tuple(
      lookup,
      fc.oneof(fc.tuple(name, relation, where), fc.tuple(name, relation, where, inner)),
      argument,
    ),
  );
}

/** Replaces, adds or drops one item, at any depth. */
function damage(value, [pick, ...picks], how, put) {
  if (!Array.isArray(value) || pick === undefined) return put;
  const at = pick % (value.length + 1);
  if (picks.length && Array.isArray(value[at])) return value.with(at, damage(value[at], picks, how, put));
  return how === 'drop' ? value.toSpliced(at, 1) : value.toSpliced(at, Number(how === 'replace'), put);
}

const damaged = fc
  .tuple(
    fc.oneof(spec, expressionSpec),
    fc.array(fc.nat(9), { maxLength: 6 }),
    fc.constantFrom('replace', 'replace', 'add', 'drop'),
    fc.oneof(argument, lookup, fc.constantFrom('title', 'loans', {}, { field: 'id' }, { field: 'id', x: 1 })),
  )
  .map((each) => damage(...each));

const isBackwardsPeriod = ({ params }) => {
  const [, from, to] = params.expected === 'period' ? [JSON.parse(params.value)].flat() : [];
  return from > to;
};

test.each([
  ['a plain schema', rich, {}],
  ['a plain schema', rich, { allowExpressions: true, allowRegex: true }],
  ['a schema that refers to itself', cyclic, { allowExpressions: true }],
])(
  'on %s, it agrees with parseSpec (%#)',
  (_, fields, options) => {
    const validate = validatorFor(fields, options);
    const seen = { true: 0, false: 0 };
    const specs = fc.oneof(spec, expressionSpec, damaged, { weight: 9, arbitrary: clausesOn(fields) });
    const property = fc.property(specs, (input) => {
      const fault = refusal(input, { schema: fields, ...options });
      fc.pre(!fault || !isBackwardsPeriod(fault));
      seen[!fault]++;
      expect(validate(input), fault?.message).toBe(!fault);
    });
    fc.assert(property, seeded(8000));
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1000);
  },
  120_000,
);

test('it knows which days and times exist', () => {
  const validate = validatorFor(schema);
  const digits = (most, ...lengths) =>
    fc.tuple(fc.nat(most), fc.constantFrom(...lengths)).map(([n, length]) => String(n).padStart(length, '0'));
  const year = fc.oneof(digits(9999, 4), fc.constantFrom('0000', '1900', '2000', '0400', '0004'));
  const day = fc.tuple(
    year,
    fc.oneof(digits(13, 1, 2), fc.constant('02')),
    fc.oneof(digits(32, 1, 2), fc.constant('29')),
  );
  const clock = fc.array(fc.oneof(digits(25, 1, 2), digits(61, 2)), { minLength: 1, maxLength: 3 });
  const offset = fc.constantFrom('', 'Z', ' ', '+05', '-0530', '+05:60', '+24:00', '.5');
  const property = fc.property(day, clock, offset, (ymd, hms, end) => {
    const [date, time] = [ymd.join('-'), hms.join(':') + end];
    for (const rule of [
      ['gt', 'printed', date],
      ['gt', 'opens', time],
      ['gt', 'added', `${date} ${time}`],
    ])
      expect(validate(rule)).toBe(!refusal(rule, { schema }));
  });
  fc.assert(property, seeded(2000));
});

const loose = withFieldTypes(
  {
    ...schema,
    took: { type: 'duration' },
    cost: { type: 'decimal', written: { decimal: ',', suffix: ' €' } },
    paid: { type: 'date', written: { order: 'dmy' } },
    author__name: { type: 'integer' },
  },
  [duration],
);
const looseOptions = { allowRegex: true, allowExpressions: true };
const validateLoose = validatorFor(loose, looseOptions);

test.each([
  [['gt', 'cost', '1.000,50 €']],
  [['in', 'cost', ['NA', 1]]],
  [['icontains', 'paid', '/12/']],
  [['date', 'paid__date', '25/12/2023']],
  [['exact', 'paid__date__year', 2023]],
  [['gt', 'took', '2 01:30:00']],
  [['gt', 'took', { field: 'took' }]],
  [['gt', 'author__name', 1]],
  [nest(64, (inner) => ['not', inner], ['exact', 'id', 1])],
])('valid spec %# passes', (input) => {
  expect([refusal(input, { schema: loose, ...looseOptions }), validateLoose(input)]).toEqual([
    undefined,
    true,
  ]);
});

test.each([
  ['levels', nest(65, (inner) => ['not', inner], [])],
  ['rules', ['or', ...Array(10_001).fill(['exact', 'id', 1])]],
  ['a period that runs backwards', ['during', 'printed', ['day', 1, 0]]],
  ['a regular expression', ['regex', 'title', '(']],
  ['half a surrogate pair', ['exact', 'title', '\ud800']],
  ['an exponent', ['exact', 'id', '1e-1']],
  ['a special type', ['gt', 'took', 'long']],
  ['a written column', ['gt', 'cost', 'dear']],
  ['a name that spells a path', ['exact', 'author__name', 'x']],
])('%s is left to parseSpec, as the manual says', (_, input) => {
  expect(validateLoose(input)).toBe(true);
  expect(refusal(input, { schema: loose, ...looseOptions })).toBeDefined();
});

test('where paths are checked by pairs, relations of one name share their fields', () => {
  const relation = (fields) => ({ type: 'relation', fields });
  const fields = { owner: relation({ name: text }), shop: relation({ owner: relation({ city: text }) }) };
  const rule = ['exact', 'owner__city', 'x'];
  expect(validatorFor(fields)(rule)).toBe(false);
  fields.parent = relation(fields);
  expect(validatorFor(fields)(rule)).toBe(true);
  expect(validatorFor(fields)(['exact', 'parent__parent__shop__owner__city', 'x'])).toBe(true);
  expect(validatorFor(fields)(['exact', 'parent__shop__parent__owner__name', 'x'])).toBe(false);
});

function modelsOf(count) {
  const models = Array.from({ length: count }, () => ({}));
  for (const [index, model] of models.entries()) {
    for (const [name, field] of Object.entries(schema)) if (!field.fields) model[`${name}${index}`] = field;
    for (const step of [1, 7, 20]) {
      const to = (index + step) % count;
      model[`to${to}`] = { type: 'relation', fields: models[to] };
      models[to][`from${index}`] = { type: 'relation', many: true, fields: model };
    }
  }
  return models[0];
}

test('its size grows only as the schema does, where every model leads to every other', () => {
  const [small, big] = [25, 100].map(
    (count) => JSON.stringify(specJsonSchema(modelsOf(count), looseOptions)).length,
  );
  expect(big / small).toBeLessThan(4.5);
  expect(big / 100).toBeLessThan(15_000);
}, 60_000);

test('with a pointer, it can be a part of an OpenAPI document', () => {
  const ajv = createAjv().addKeyword('components');
  const Filter = specJsonSchema(schema, { pointer: '#/components/schemas/Filter' });
  const validate = ajv.compile({
    items: { $ref: '#/components/schemas/Filter' },
    components: { schemas: { Filter } },
  });
  expect([validate([['gt', 'id', 1]]), validate([['gt', 'id', 'x']])]).toEqual([true, false]);
});

test('what it cannot describe is refused', () => {
  const endless = () => ({
    next: {
      type: 'relation',
      get fields() {
        return (this.own ??= endless());
      },
    },
  });
  expect(() => specJsonSchema(endless())).toThrow(/no end/);
  expect(() => specJsonSchema(schema, { fieldMapping: { name: 'title' } })).toThrow(/mapFields/);
  expect(() => specJsonSchema(schema, { pointer: 'Filter' })).toThrow(/such as/);
  expect(() => specJsonSchema(undefined)).toThrow(/Pass an object of fields/);
});
