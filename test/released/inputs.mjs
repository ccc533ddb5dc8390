// What record.mjs gives to a release. Each record keeps its own copy, so a change here alters no earlier one.
export const now = '2024-05-15T23:30:00Z';

const nullable = (type) => ({ type, nullable: true });
const id = { type: 'integer' };
export const schema = {
  id,
  title: { type: 'text' },
  note: nullable('text'),
  pages: nullable('integer'),
  price: nullable('decimal'),
  weight: nullable('float'),
  lent: nullable('boolean'),
  due: nullable('date'),
  added: nullable('datetime'),
  opens: nullable('time'),
  format: {
    type: 'text',
    choices: [
      { value: 'hb', label: 'Hardback' },
      { value: 'pb', label: 'Paperback' },
    ],
  },
  'Shelf Mark': nullable('text'),
  // A language that grows may come to want these words.
  count: nullable('integer'),
  sum: nullable('integer'),
  field: nullable('text'),
  host: nullable('ip'),
  author: { type: 'relation', nullable: true, fields: { id, name: { type: 'text' } } },
  tags: { type: 'relation', many: true, pk: 'slug', fields: { slug: { type: 'text' } } },
  loans: {
    type: 'relation',
    many: true,
    fields: { id, days: nullable('integer'), late: { type: 'boolean' } },
  },
};

const titles = [
  'The Sea',
  'the sea',
  'Sea & Sky',
  'War and Peace',
  'Émile',
  '007',
  'Say "no"',
  'C++ 100%',
  'a\\b',
  '海辺',
  'pages',
  "It's",
];
const dues = [
  '2024-05-15',
  '2024-05-14',
  '2024-05-16',
  '2024-05-09',
  '2024-05-21',
  '2024-04-30',
  '2024-02-29',
  '2024-07-01',
  '2023-12-31',
  '2026-01-01',
  null,
  '2024-05-13',
];
const pick = (index, ...values) => values[index % values.length];
export const rows = titles.map((title, index) => ({
  id: index + 1,
  title,
  note: pick(index, null, '', 'two\nlines', 'signed'),
  pages: pick(index, 7, 100, 250, 900, null),
  price: pick(index, '9.90', '10.00', null, '0.10'),
  weight: pick(index, 0.5, -1.25, 1000),
  lent: pick(index, true, false, null),
  due: dues[index],
  added: pick(index, '2024-05-15T23:00:00Z', '2024-05-15T01:02:03Z', '2021-01-03T12:00:00+02:00', null),
  opens: pick(index, '09:00:00', '17:30:15', null),
  format: pick(index, 'hb', 'pb'),
  'Shelf Mark': pick(index, 'A 1', 'B 2', null),
  count: index % 4,
  sum: index % 3,
  field: pick(index, 'title', 'x'),
  host: pick(index, '192.0.2.7', '2001:db8::1', null),
  author: pick(index, { id: 1, name: 'Ann Lee' }, { id: 2, name: 'Bo' }, null),
  tags: pick(index, ['a'], ['a', 'b'], [], ['b', 'c']).map((slug) => ({ slug })),
  loans: pick(index, [], [3], [3, 30], [30], [null]).map((days, at) => ({
    id: index * 2 + at,
    days,
    late: at > 0,
  })),
}));

const TEXT_LOOKUPS = [
  'exact',
  'eq',
  'iexact',
  'contains',
  'icontains',
  'startswith',
  'istartswith',
  'endswith',
  'iendswith',
];
const PARTS = {
  date: '2024-05-15',
  year: 2021,
  iso_year: 2020,
  quarter: 2,
  month: 1,
  week: 53,
  day: 3,
  week_day: 1,
  iso_week_day: 7,
  time: '01:02:03',
  hour: 23,
  minute: 2,
  second: 3,
};
const PERIODS = [
  'yesterday',
  'today',
  'tomorrow',
  'this week',
  'last month',
  'next quarter',
  'this year',
  '3 months ago',
  '2 years ahead',
  'last 7 days',
  'the next 2 weeks',
  '3 months ago to last month',
];

export const texts = [
  '',
  ...['=', '==', '!=', '<>', '≠', '<', '<=', '≤', '>', '>=', '≥', 'gt', 'gte', 'lt', 'lte', 'not >'].map(
    (word) => `pages ${word} 100`,
  ),
  ...[...TEXT_LOOKUPS, '~', '!~', 'not contains'].flatMap((word) => [
    `title ${word} "the Sea"`,
    `title ${word} sea`,
  ]),
  ...Object.entries(PARTS).flatMap(([part, value]) => [`added.${part} = ${value}`, `added ${part} ${value}`]),
  ...PERIODS.map((period) => `due in ${period}`),
  ...['before', 'after', 'during', '=', '<', '>', 'not in'].map((word) => `due ${word} this week`),
  ...['any', 'all', 'every', 'no', 'none'].map((word) => `${word} loans where (days = 3)`),
  ...['any of', 'all of', 'none of', 'any'].map((word) => `tags has ${word} ("a", "b")`),
  ...['true', 'false', 'yes', 'NO', 'null'].map((word) => `lent = ${word}`),
  ...['"The Sea"', "'The Sea'", '“The Sea”', '‘The Sea’', '«The Sea»', '007', 'pages', '海辺', '"It\'s"'].map(
    (value) => `title = ${value}`,
  ),
  ...String.raw`title = "Say \"no\""
title = "a\\b"
title = "\u00c9mile"
note = "two\nlines"
note = ""
title regex "^\d+$"
title iregex "^THE"
pages in (7, 100)
pages not in [7, 100,]
pages in ()
pages between 100 and 250
pages not between 100 and 250
pages range (100, 250)
pages = 007
pages contains 0
price = 9.9
weight < -1
weight >= 1e3
opens > 09:00
added >= 2024-05-15T12:00:00Z
added in today
added before 2024-05-15
due after 2024-05-15
due.month = February
due.week_day = Monday
format = hardback
format in (hb, Paperback)
host within "192.0.2.0/24"
author is null
author is not null
author isnull true
author = 2
author.pk = 1
author.name ~ "lee"
author__name = Bo
tags != null
any loans
no loans
any loans (days > 3 and late = no)
loans.days = 3 and loans.late = true
not (loans.days = 3 and loans.late = true)
"Shelf Mark" = "B 2"
count > 1 sum = 0
field = title
format=hb pages=7
format = hb OR pages = 100 AND NOT lent = true
(format = hb or pages = 100) and not (lent = true or author is null)`.split('\n'),
  '`Shelf Mark` = "A 1"',
  'pages\u00a0>\u200b7\nformat = pb',
];

export const specs = [
  null,
  [],
  ...[...TEXT_LOOKUPS, 'regex', 'iregex'].map((lookup) => [lookup, 'title', 'the sea']),
  ...['gt', 'gte', 'lt', 'lte'].map((lookup) => [lookup, 'price', '9.9']),
  ...Object.entries(PARTS).map(([part, value]) => [part, 'added', value]),
  ...['during', 'before', 'after'].map((lookup) => [lookup, 'due', ['day', -6, 0]]),
  ...['week', 'month', 'quarter', 'year'].map((unit) => ['during', 'added__date', [unit, -1, 0]]),
  ...['any', 'all', 'none'].flatMap((word) => [
    [word, 'loans', ['gt', 'days', 3]],
    [word, 'tags', []],
  ]),
  ['in', 'pages', ['7', 100, null]],
  ['in', 'pages', []],
  ['range', 'due', ['2024-5-9', '2024-05-15']],
  ['isnull', 'author', true],
  ['isnull', 'loans', false],
  ['exact', 'note', null],
  ['exact', 'lent', 1],
  ['exact', 'author__pk', '2'],
  ['iexact', 'title', 'émile'],
  ['contains', 'title', 7],
  ['gte', 'added__year', 2024],
  ['gte', 'added', '2024-05-15'],
  ['within', 'host', '2001:db8::/32'],
  ['gt', 'count', 1],
  ['not', ['gt', 'pages', 100]],
  ['not', []],
  ['or', [], ['exact', 'format', 'hb']],
  ['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']],
  ['not', ['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']]],
  [
    'or',
    ['and', ['exact', 'format', 'pb'], ['lt', 'pages', 250]],
    ['not', ['icontains', 'author__name', 'o']],
  ],
];

const thick = ['gt', 'pages', 100];
const byDefault = { defaultValue: { filter: thick, search: 'a', ordering: ['-id'] } };

/** States, for which the release writes the URL itself. */
export const states = [
  { state: { filter: ['in', 'title', ['Sea & Sky', 'C++ 100%', 'Say "no"', '海辺', 'a\\b']] } },
  { state: { filter: ['any', 'loans', ['gt', 'days', 3]], ordering: ['-pages', 'title'] } },
  { state: { filter: ['during', 'added__date', ['day', 0, 0]] }, props: { timeZone: 'America/New_York' } },
  { state: { search: '"the sea" t' } },
  { state: { search: 'C++' } },
  { state: { ordering: ['author__name', '-id'], page: 2, pageSize: 5 } },
  {
    state: { filter: thick, search: 'a', ordering: ['-title'], page: 2, pageSize: 2 },
    props: { inUrl: 'books_' },
  },
  { state: { filter: [], search: '', ordering: [] }, props: byDefault },
];

/** URLs as people and other programs write them. */
export const urls = [
  ...[
    '',
    '?filter=["gt","pages",100]',
    '?filter=%5B%22exact%22,+%22title%22,+%22The+Sea%22%5D#top',
    '?filter=null',
    '?search=sea%20sky&utm_source=mail',
    '?search=war&search=sea',
    '?ordering=-price,%20title',
    '?ordering=-due,pk',
    '?page_size=5&page=3',
    '?page_size=5&page=99',
    '?page_size=5&page=x',
    '?page_size=1000000',
    '?page=2&cursor=cD0yMA%3D%3D',
    // These must go on showing no rows.
    '?filter=["gt","pages"',
    '?filter=["gt","gone",1]',
    '?filter=[]&filter=["gt","pages",100]',
    '?ordering=gone',
  ].map((query) => ({ url: `/books/${query}` })),
  { url: '/books/', props: byDefault },
  { url: '/books/?search=war&a.search=sea&b.search=007&a.ordering=-id', props: { inUrl: 'a.' } },
];

export const storageKey = 'books: ann/é';
export const saved = {
  Thick: thick,
  'Due "soon" <b>': ['during', 'due', ['day', 0, 6]],
  海辺: ['or', ['icontains', 'title', '海'], ['not', ['in', 'format', ['hb']]]],
  'Never late': ['and', ['all', 'loans', ['exact', 'late', false]], ['isnull', 'author', false]],
};
