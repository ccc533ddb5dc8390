import fc from 'fast-check';

// Few distinct values, so that rules often match.
const small = fc.integer({ min: 0, max: 3 });
const text = fc.constantFrom('', 'a', 'Ab', 'é', '007', 'x, y', '&=?#%+', '🎸');
const day = fc.constantFrom('2023-12-31', '2024-01-01', '2024-03-10');
const instant = fc.constantFrom(
  '2024-01-01T03:00:00Z',
  '2024-03-10T07:00:00.000001Z',
  '2023-12-31T23:30:00+05:30',
);
const clock = fc.constantFrom('00:00', '09:30:15', '23:59:59.5');
const amount = fc.constantFrom('0.00', '1.50', '10');
const period = fc.constantFrom(
  ['day', 0, 0],
  ['day', -6, 0],
  ['month', -1, -1],
  ['week', 0, 2],
  ['quarter', -3, -2],
  ['year', -100, 0],
);
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 3 });
const person = maybe(fc.record({ id: small, name: text, born: maybe(day) }));

/** Rows of the schema in library.ts. */
export const book = fc.record({
  id: small,
  title: text,
  note: maybe(text),
  pages: maybe(small),
  price: maybe(amount),
  lent: maybe(fc.boolean()),
  printed: maybe(day),
  added: maybe(instant),
  opens: maybe(clock),
  format: fc.constantFrom('hb', 'pb'),
  author: person,
  tags: few(fc.record({ slug: text })),
  loans: few(
    fc.record({
      id: small,
      days: maybe(small),
      reader: person,
      fines: few(fc.record({ id: small, cents: small })),
    }),
  ),
});

export const books = fc.array(book, { minLength: 8, maxLength: 8 });

function rulesOn(values) {
  return fc.oneof(
    ...Object.entries(values).map(([path, value]) => {
      const rule = (lookups, argument) => fc.tuple(fc.constantFrom(...lookups), fc.constant(path), argument);
      return fc.oneof(
        { weight: 4, arbitrary: rule(['exact', 'eq', 'gt', 'gte', 'lt', 'lte'], value) },
        rule(['in'], few(maybe(value))),
        rule(['range'], fc.tuple(value, value)),
        rule(['isnull'], fc.boolean()),
        rule(['exact'], fc.constant(null)),
        ...(value === text
          ? [rule(['iexact', 'contains', 'icontains', 'istartswith', 'endswith'], text)]
          : []),
      );
    }),
  );
}

function specsOf(leaf, depth) {
  if (depth === 0) return leaf;
  const inner = specsOf(leaf, depth - 1);
  const group = fc.tuple(
    fc.constantFrom('and', 'and', 'or'),
    fc.array(inner, { minLength: 1, maxLength: 3 }),
  );
  return fc.oneof(
    { weight: 4, arbitrary: leaf },
    { weight: 8, arbitrary: group.map(([word, children]) => [word, ...children]) },
    { weight: 2, arbitrary: inner.map((child) => ['not', child]) },
    fc.constantFrom([], null),
  );
}

const quantified = (path, values) =>
  fc.tuple(fc.constantFrom('any', 'all', 'none'), fc.constant(path), specsOf(rulesOn(values), 2));

const toMany = {
  tags: text,
  loans: small,
  loans__days: small,
  loans__reader__name: text,
  loans__fines__cents: small,
  loans__fines__id: small,
};

export const toManySpec = specsOf(rulesOn({ ...toMany, pages: small }), 3);

/** Specs on relations beyond the schema in library.ts: to-many ones behind a null key, and an array. */
export const farSpec = specsOf(
  fc.oneof(
    {
      weight: 6,
      arbitrary: rulesOn({
        pages: small,
        author__name: text,
        author__books: small,
        author__books__pages: small,
        author__books__tags: text,
        loans__days: small,
        loans__reader__books__pages: small,
        shelves: small,
      }),
    },
    quantified('author__books', { pages: small, tags: text }),
    quantified('loans', { days: small, reader__books__pages: small }),
    quantified('shelves', { value: small }),
  ),
  3,
);

/** Valid specs of the schema in library.ts. */
export const spec = specsOf(
  fc.oneof(
    {
      weight: 3,
      arbitrary: rulesOn({
        title: text,
        note: text,
        pages: fc.oneof(small, small.map(String)),
        price: amount,
        lent: fc.constantFrom(true, false, 1, 0),
        printed: day,
        printed__month: small,
        added: fc.oneof(instant, day),
        added__date: day,
        added__date__year: fc.constant(2024),
        opens: clock,
        format: fc.constantFrom('hb', 'pb', 'other'),
        author: small,
        author__pk: small,
        author__name: text,
      }),
    },
    { weight: 3, arbitrary: rulesOn(toMany) },
    fc.tuple(fc.constant('year'), fc.constantFrom('printed', 'added'), fc.constantFrom(2023, 2024)),
    fc.tuple(fc.constantFrom('during', 'before', 'after'), fc.constantFrom('printed', 'added__date'), period),
    fc
      .array(text, { minLength: 1, maxLength: 2 })
      .map((slugs) => ['and', ...slugs.map((slug) => ['any', 'tags', ['exact', 'pk', slug]])]),
    quantified('loans', { days: small, reader__name: text, fines__cents: small }),
    quantified('loans__fines', { cents: small }),
  ),
  3,
);

const comparator = fc.constantFrom('exact', 'eq', 'gt', 'gte', 'lt', 'lte');

/** Any two paths of one set. */
const comparisons = (...sets) =>
  fc.oneof(
    ...sets.map((paths) =>
      fc.tuple(
        comparator,
        fc.constantFrom(...paths),
        fc.record({ field: fc.constantFrom(...paths) }, { noNullPrototype: true }),
      ),
    ),
  );

function aggregates(path, where, { numbers = [], dates = [] }) {
  const rules = (measure, value) =>
    fc.oneof(
      { weight: 4, arbitrary: fc.tuple(comparator, measure, value) },
      fc.tuple(fc.constant('in'), measure, few(value)),
      fc.tuple(fc.constant('range'), measure, fc.tuple(value, value)),
      fc.tuple(fc.constant('isnull'), measure, fc.boolean()),
    );
  const measure = (names, ...of) =>
    fc.tuple(
      fc.constantFrom(...names),
      fc.constant(path),
      fc.oneof(fc.constant([]), where),
      ...of.map((each) => fc.constant(each)),
    );
  return fc.oneof(
    rules(measure(['count']), small),
    ...numbers.map((of) => rules(measure(['sum', 'min', 'max'], of), small)),
    ...numbers.map((of) => rules(measure(['avg'], of), fc.constantFrom(1, 1.5, '0.3333', 2))),
    ...dates.map((of) => rules(measure(['min', 'max'], of), day)),
    ...dates.map((of) =>
      fc.tuple(fc.constantFrom('during', 'before', 'after'), measure(['min', 'max'], of), period),
    ),
  );
}

const ofLoans = specsOf(
  fc.oneof(
    rulesOn({ days: small, reader__name: text, fines__cents: small }),
    comparisons(['days', 'id', 'reader', 'reader__born__month']),
    aggregates('fines', rulesOn({ cents: small }), { numbers: ['cents'] }),
  ),
  1,
);

/** Valid specs of the schema in library.ts that need `allowExpressions`, mixed with others. */
export const expressionSpec = specsOf(
  fc.oneof(
    comparisons(
      ['id', 'pages', 'price', 'author', 'printed__month', 'added__hour'],
      ['title', 'note', 'author__name'],
      ['printed', 'added__date', 'author__born'],
      ['opens', 'added__time'],
    ),
    {
      weight: 2,
      arbitrary: aggregates('loans', ofLoans, { numbers: ['days', 'reader__id'], dates: ['reader__born'] }),
    },
    aggregates('tags', rulesOn({ slug: text }), {}),
    fc.tuple(fc.constantFrom('any', 'all', 'none'), fc.constant('loans'), ofLoans),
    rulesOn({ pages: small, loans__days: small, tags: text }),
  ),
  2,
);

export const seeded = (numRuns) => ({ seed: 2024, numRuns });
