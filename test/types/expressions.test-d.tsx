import { FilterBuilder, FilterEditor, FilterInsights, SavedFilters, useFilterBuilder } from 'changelist';
import {
  and,
  compileSpec,
  createQ,
  explain,
  not,
  parseSpec,
  simplify,
  type ExpressionSpec,
  type Spec,
  type Verdict,
} from 'changelist/core';
import type { ComponentProps } from 'react';
import { expectTypeOf, test } from 'vitest';

const person = { id: { type: 'integer' }, born: { type: 'date' } } as const;
const fines = { type: 'relation', many: true, fields: { cents: { type: 'integer' } } } as const;
const schema = {
  id: { type: 'integer' },
  pages: { type: 'integer' },
  price: { type: 'decimal' },
  printed: { type: 'date' },
  added: { type: 'datetime' },
  author: { type: 'relation', fields: person },
  loans: {
    type: 'relation',
    many: true,
    fields: { days: { type: 'integer' }, reader: { type: 'relation', fields: person }, fines },
  },
} as const;

declare const plain: Spec;
declare const wide: ExpressionSpec;
declare const setWide: (spec: ExpressionSpec) => void;

test('without allowExpressions, a program gets a plain Spec', () => {
  expectTypeOf(parseSpec(null, { schema })).toEqualTypeOf<Spec>();
  expectTypeOf(and(plain, ['exact', 'id', 1], [])).toEqualTypeOf<Spec>();
  expectTypeOf(and()).toEqualTypeOf<Spec>();
  expectTypeOf([plain].map(simplify)).toEqualTypeOf<Spec[]>();
  expectTypeOf(simplify(JSON.parse('[]'))).toEqualTypeOf<Spec>();
  expectTypeOf(explain(plain, {}, { schema })).toEqualTypeOf<Verdict>();
  expectTypeOf(useFilterBuilder({ schema }).spec).toEqualTypeOf<Spec>();
  expectTypeOf<ComponentProps<typeof FilterBuilder>['value']>().toEqualTypeOf<Spec | undefined>();
  void (<FilterBuilder schema={schema} onChange={(spec) => expectTypeOf(spec).toEqualTypeOf<Spec>()} />);
  // @ts-expect-error It would be refused.
  void (<FilterBuilder schema={schema} value={wide} />);
});

test('with it, specs are wide', () => {
  expectTypeOf(parseSpec(null, { schema, allowExpressions: true })).toEqualTypeOf<ExpressionSpec>();
  expectTypeOf(and(plain, not(wide))).toEqualTypeOf<ExpressionSpec>();
  compileSpec(['gte', ['count', 'loans', ['gt', 'days', { field: 'id' }]], 3], {
    schema,
    allowExpressions: true,
  });
  void (<FilterEditor allowExpressions schema={schema} value={wide} onChange={setWide} locked={wide} />);
  void (
    <FilterBuilder
      allowExpressions
      schema={schema}
      onChange={(spec) => expectTypeOf(spec).toEqualTypeOf<ExpressionSpec>()}
    />
  );
  const builder = useFilterBuilder({ schema, allowExpressions: true, value: wide, onChange: setWide });
  expectTypeOf(builder.spec).toEqualTypeOf<ExpressionSpec>();
  void [
    <FilterBuilder builder={builder} />,
    <FilterInsights builder={builder} />,
    <SavedFilters storageKey="a" builder={builder} />,
  ];
});

test('q offers only what fits', () => {
  const q = createQ(schema, { allowExpressions: true });
  q.compare('added__date', 'gt', 'author__born');
  q.compare('price', 'lte', 'pages');
  q.count('loans', { days__gte: 4 }).gte(3);
  q.avg('loans', 'days', (loan) => loan.count('fines').exact(0)).lt(2.5);
  q.max('loans', 'reader__born').gt('2000-01-01');
  // @ts-expect-error A datetime is no date.
  q.compare('added', 'gt', 'printed');
  // @ts-expect-error It crosses a to-many relation.
  q.compare('pages', 'gt', 'loans__days');
  // @ts-expect-error Dates have no sum.
  q.sum('loans', 'reader__born');
  // @ts-expect-error It is to-one.
  q.count('author');
  // @ts-expect-error A day is no number.
  q.max('loans', 'reader__born').gt(3);
  // @ts-expect-error They are off.
  createQ(schema).count('loans');
});
