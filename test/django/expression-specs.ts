import fc from 'fast-check';

const oneOf = fc.constantFrom;
const small = fc.integer({ min: 0, max: 3 });
const comparator = oneOf('exact', 'eq', 'gt', 'gte', 'lt', 'lte');

// Averages such as 4/3 lie between some of these, and sums of floats on some.
const number = fc.oneof(
  small,
  oneOf(
    '1.5',
    0.1,
    0.2,
    '0.3',
    -2.5,
    1e21,
    '1.3333333333333333333333',
    '0.66666666666666666666666667',
    '11.50',
  ),
);
const VALUES = {
  integer: fc.oneof({ weight: 6, arbitrary: small }, oneOf('6', 2024)),
  total: fc.oneof({ weight: 6, arbitrary: small }, oneOf('6', 10, '99999999999999999999', '-1e50')),
  decimal: number,
  float: number,
  date: oneOf('2023-12-31', '2024-01-01', '2024-03-10'),
  datetime: oneOf('2024-01-01T03:00:00Z', '2024-03-10T07:00:00.000001Z', '2024-01-01'),
  time: oneOf('00:00', '09:30:15', '22:00'),
  text: oneOf('', 'a', 'Ab', 'é'),
};

// For each kind of row of the differential test: its values by type, and the kind behind each to-many relation.
const writtenBook = {
  integer: ['id', 'pages', 'added__week_day', 'printed__month', 'opens__second'],
  decimal: ['price'],
  float: ['weight'],
  date: ['printed', 'added__date'],
  datetime: ['added'],
  time: ['opens', 'added__time'],
};
const ROWS = {
  book: {
    values: {
      ...writtenBook,
      integer: [...writtenBook.integer, 'author', 'author__pk', 'author__born__day'],
      date: [...writtenBook.date, 'author__born'],
      text: ['title', 'note', 'format', 'author__name'],
    },
    many: {
      loans: 'loan',
      tags: 'tag',
      labels: 'label',
      shelves: 'item',
      author__books: 'writtenBook',
      author__labels: 'name',
    },
  },
  writtenBook: { values: writtenBook, many: { tags: 'tag' } },
  loan: {
    values: { integer: ['id', 'days', 'reader'], date: ['reader__born'], text: ['reader__name'] },
    many: { fines: 'fine', reader__books: 'pages' },
  },
  fine: { values: { integer: ['id', 'cents'] }, many: {} },
  pages: { values: { integer: ['pages'] }, many: {} },
  tag: { values: { text: ['slug'] }, many: {} },
  label: { values: { integer: ['id'], text: ['name'] }, many: {} },
  name: { values: { text: ['name'] }, many: {} },
  item: { values: { integer: ['value', 'pk'] }, many: {} },
};

const isNumber = (type) => ['integer', 'decimal', 'float'].includes(type);

function ruleOn(subject, type) {
  const value = VALUES[type];
  return fc.oneof(
    { weight: 6, arbitrary: fc.tuple(comparator, subject, value) },
    fc.tuple(oneOf('in'), subject, fc.array(fc.option(value), { maxLength: 20, size: 'max' })),
    fc.tuple(oneOf('range'), subject, fc.tuple(value, value)),
    fc.tuple(oneOf('isnull'), subject, fc.boolean()),
  );
}

function comparisonsIn({ values }) {
  const numbers = Object.keys(values).flatMap((type) => (isNumber(type) ? values[type] : []));
  return Object.keys(values).map((type) => {
    const other = fc.record({ field: oneOf(...(isNumber(type) ? numbers : values[type])) });
    return fc.tuple(comparator, oneOf(...values[type]), other);
  });
}

function aggregatesOver(path, { values }, where) {
  const totals = Object.keys(values).flatMap((type) => {
    const names = type === 'text' ? [] : isNumber(type) ? ['sum', 'avg', 'min', 'max'] : ['min', 'max'];
    return names.map((name) =>
      ruleOn(
        fc.tuple(oneOf(name), oneOf(path), where, oneOf(...values[type])),
        name === 'avg' ? 'decimal' : type === 'integer' ? 'total' : type,
      ),
    );
  });
  const count = ruleOn(fc.tuple(oneOf('count'), oneOf(path), where), 'total');
  return totals.length ? fc.oneof(count, { weight: 3, arbitrary: fc.oneof(...totals) }) : count;
}

const plainRules = ({ values }, prefix = '') =>
  Object.keys(values).map((type) => ruleOn(oneOf(...values[type].map((path) => prefix + path)), type));

function specsOn(kind, depth) {
  const row = ROWS[kind];
  const related = Object.entries(row.many).map(([path, inner]) => {
    const where = fc.oneof(oneOf([]), specsOn(inner, 1));
    return fc.oneof(
      { weight: 4, arbitrary: aggregatesOver(path, ROWS[inner], where) },
      fc.tuple(oneOf('any', 'all', 'none'), oneOf(path), where),
      fc.oneof(...plainRules(ROWS[inner], `${path}__`)),
    );
  });
  let spec = fc.oneof(
    fc.oneof(...plainRules(row)),
    fc.oneof(...comparisonsIn(row)),
    ...(related.length ? [{ weight: 3, arbitrary: fc.oneof(...related) }] : []),
  );
  for (let level = 0; level < depth; level++) {
    const group = fc.tuple(oneOf('and', 'or'), fc.array(spec, { minLength: 2, maxLength: 3 }));
    spec = fc.oneof(
      { weight: 3, arbitrary: spec },
      { weight: 2, arbitrary: group.map(([word, members]) => [word, ...members]) },
      fc.tuple(oneOf('not'), spec),
    );
  }
  return spec;
}

/** Valid specs with comparisons and aggregates: in groups, in quantifiers, and inside each other. */
export const expressionSpec = specsOn('book', 2);

const onLoans = fc.oneof(
  ...plainRules(ROWS.loan, 'loans__'),
  ...plainRules(ROWS.writtenBook, 'author__books__'),
);
const either = fc.tuple(oneOf('or'), onLoans, specsOn('book', 0));

/** Expressions among rules that are about one and the same related row. */
export const tiedExpressionSpec = fc.tuple(oneOf('and'), either, either, fc.oneof(either, onLoans));
