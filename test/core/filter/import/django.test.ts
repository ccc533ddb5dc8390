import { compileSpec, importDjangoAdmin, importDjangoFilter, toFilterParams } from 'changelist/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { books, seeded, spec } from '../../../support/arbitraries';
import { refusalOf, schema } from '../../../support/library';

const options = { schema, searchFields: ['title'] };
const has = (word) => ['icontains', 'title', word];

function testTables(read, carried, problems) {
  test.each(carried)('%s', (text, spec) => {
    expect(read(text, options)).toMatchObject({ complete: true, spec });
  });

  test.each(problems)('%s is named as a problem', (text, message) => {
    const result = read(`id=1&${text}`, { schema });
    expect(result.problems).toEqual([
      {
        source: decodeURIComponent(text),
        message: expect.stringMatching(message),
        code: expect.any(String),
        params: expect.any(Object),
      },
    ]);
    expect(result.draft[1]).toEqual(['exact', 'id', '1']);
    refusalOf(() => result.spec);
    refusalOf(() => compileSpec(result.draft, { schema }));
  });
}

describe('the admin', () => {
  testTables(
    importDjangoAdmin,
    [
      ['author__id__exact=3', ['exact', 'author__id', '3']],
      ['lent__exact=0', ['exact', 'lent', false]],
      ['title=', ['exact', 'title', '']],
      ['title__in=a,+b', ['in', 'title', ['a', ' b']]],
      ['author__isnull=True', ['isnull', 'author', true]],
      ['author__isnull=', ['isnull', 'author', false]],
      ['note__isempty=1', ['or', ['isnull', 'note', true], ['exact', 'note', '']]],
      ['pages__isempty=0', ['not', ['isnull', 'pages', true]]],
      ['format__exact=hb&format__exact=pb', ['or', ['exact', 'format', 'hb'], ['exact', 'format', 'pb']]],
      ['added__gte=2024-01-01+00%3A00%3A00%2B01%3A00', ['gte', 'added', '2024-01-01 00:00:00+01:00']],
      [
        'printed__year=2024&printed__month=3',
        ['and', ['exact', 'printed__year', '2024'], ['exact', 'printed__month', '3']],
      ],
      ['q=old&q=a+%22b+c%22', ['and', has('a'), has('b c')]],
      ['q=%E2%80%9Ca+b%E2%80%9D', ['and', has('“a'), has('b”')]],
      ['q=a"b+c"+d,e', ['and', has('a"b c"'), has('d,e')]],
      ['q=&o=-1.2&p=3&all=&_facets=True&_popup=1&_to_field=id&e=1', []],
      ['/admin/shop/book/1/change/?_changelist_filters=q%3Da%2526b%26p%3D2', has('a&b')],
      [
        'loans__days__gte=1&loans__days__lt=3',
        ['and', ['gte', 'loans__days', '1'], ['lt', 'loans__days', '3']],
      ],
      [
        'loans__days=1&loans__id=2',
        ['and', ['exact', 'loans__days', '1'], ['any', 'loans', ['exact', 'id', '2']]],
      ],
    ],
    [
      ['decade=80s', /Unknown field "decade"/],
      ['pages__gte=', /whole number/],
      ['lent__exact=maybe', /true or false/],
      ['note__isempty=yes', /1 for empty/],
      ['title__regex=a', /allowRegex/],
      ['title__unaccent=a', /"unaccent"/],
      ['q=word', /searchFields/],
      ['title', /no value/],
    ],
  );

  test('it lists what it ignores', () => {
    const { ignored } = importDjangoAdmin('o=1&utm_source=mail', { schema, ignore: ['utm_source'] });
    expect(ignored.map((note) => note.source)).toEqual(['o=1', 'utm_source=mail']);
  });
});

describe('django-filter', () => {
  testTables(
    importDjangoFilter,
    [
      ['title__icontains=+a+', has('a')],
      ['title=&custom=&pages_min=&lent=unknown&page=2&ordering=-id', []],
      ['lent=True', ['exact', 'lent', true]],
      ['note__isnull=false', ['isnull', 'note', false]],
      ['id__in=1,+2,', ['in', 'id', ['1', '2']]],
      ['title__in=a,', ['in', 'title', ['a', '']]],
      ['id__in=+', ['in', 'id', []]],
      ['title=a&title=a', ['exact', 'title', 'a']],
      ['id__range=1,5', ['range', 'id', ['1', '5']]],
      ['price_min=1&price_max=9.5', ['and', ['gte', 'price', '1'], ['lte', 'price', '9.5']]],
      ['printed_after=2024-01-01', ['gte', 'printed', '2024-01-01']],
      ['added_before=2024-01-31', ['lte', 'added__date', '2024-01-31']],
      ['added_before=2024-01-31+12:00', ['lte', 'added', '2024-01-31 12:00']],
      ['added=week', ['during', 'added__date', ['day', -7, 0]]],
      ['price=5&price_lookup=gt', ['gt', 'price', '5']],
      ['tags=a&tags=b', ['or', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']]],
      ['author=null', ['isnull', 'author', true]],
      ['title=null', ['exact', 'title', 'null']],
      ['format=hb', ['exact', 'format', 'hb']],
      ["search='Fargo,+ND'", has('Fargo, ND')],
      ['search=,"a+b",+c', ['and', has('a b'), has('c')]],
      ['search="a+b","c"', has('a b","c')],
      ['search=a"b,+c"', ['and', has('a"b'), has('c"')]],
      ['search="a\\"b"', has('a"b')],
      ['search=a&search=', []],
      ['search=a,b+"c,d"', ['and', has('a'), has('b'), has('c,d')]],
      [
        'loans__days_min=1&loans__days_max=3',
        ['and', ['gte', 'loans__days', '1'], ['lte', 'loans__days', '3']],
      ],
      [
        'loans__days__gte=1&loans__days__lte=3',
        ['and', ['gte', 'loans__days', '1'], ['any', 'loans', ['lte', 'days', '3']]],
      ],
    ],
    [
      ['min_price=3', /Unknown field "min_price"/],
      ['pages__gt=1&pages__gt=2', /repeated/],
      ['format=hb&format=pb', /filter's class.*"multiple"/],
      ['author=1&author=2', /filter's class/],
      ['title=a&title=', /filter's class/],
      ['lent=1', /filter's class.*restFramework/],
      ['lent=3', /filter's class/],
      ['note__isnull=TRUE', /filter's class/],
      ['lent__in=true,false', /list of booleans/],
      ['pages__contains=07', /NumberFilter/],
      ['added_max=2024-01-31', /last day/],
      ['printed_after=01/02/2024', /YYYY-MM-DD/],
      ['id__range=1,', /whole number/],
      ['lent=yes', /true or false/],
      ['search=word', /searchFields/],
      ['hello', /no value/],
    ],
  );

  test('`multiple` names the filters that take any of their values', () => {
    expect(importDjangoFilter('format=hb&format=pb', { schema, multiple: ['format'] }).spec).toEqual([
      'or',
      ['exact', 'format', 'hb'],
      ['exact', 'format', 'pb'],
    ]);
  });

  test.each([
    ['1', undefined, true],
    ['0', undefined, false],
    ['FALSE', undefined, false],
    ['2', true, undefined],
    ['3', false, undefined],
    ['False', false, false],
  ])('lent=%s is %s to the plain filter, and %s to that for REST Framework', (value, ...meanings) => {
    expect(
      [false, true].map(
        (restFramework) => importDjangoFilter(`lent=${value}`, { schema, restFramework }).spec,
      ),
    ).toEqual(meanings.map((meaning) => (meaning === undefined ? [] : ['exact', 'lent', meaning])));
  });

  test('a chosen lookup that takes no single value is a problem', () => {
    const { problems } = importDjangoFilter('title=a,b&title_lookup=in', { schema });
    expect(problems).toEqual([
      {
        source: 'title=a,b',
        message: expect.stringMatching(/title__in/),
        code: 'ambiguous_rule',
        params: {},
      },
    ]);
  });

  test('fieldMapping says what a filter of its own name does', () => {
    const fieldMapping = { min_price: 'price__gte', title: 'title__icontains' };
    expect(importDjangoFilter('min_price=3&title=a', { schema, fieldMapping }).spec).toEqual([
      'and',
      ['gte', 'price', '3'],
      has('a'),
    ]);
  });

  test('it reads back what toFilterParams writes', () => {
    const settings = { schema, now: 0 };
    const writable = spec.filter((each) => {
      try {
        return !/during|before|after/.test(String(each)) && toFilterParams(each, settings).size > 0;
      } catch {
        return false;
      }
    });
    fc.assert(
      fc.property(writable, books, (original, rows) => {
        const params = toFilterParams(original, settings);
        const result = importDjangoFilter(params, settings);
        const back = result.spec;
        expect(rows.map(compileSpec(back, settings))).toEqual(rows.map(compileSpec(original, settings)));
      }),
      seeded(300),
    );
  });
});

describe.each([importDjangoAdmin, importDjangoFilter])('pasted text, for %o', (read) => {
  test.each([
    '?id=1&title=é?',
    '\ufeff id=1&title=%C3%A9?\r\n',
    'id=1&amp;title=é%3F&',
    '"https://example.com/books/?id=1&title=é?#results"',
    '<example.com/books/?id=1&title=é?>',
    new URL('https://example.com/?id=1&title=é?'),
    new URLSearchParams({ id: '1', title: 'é?' }),
  ])('%j', (text) => {
    expect(read(text, options).spec).toEqual(['and', ['exact', 'id', '1'], ['exact', 'title', 'é?']]);
  });

  test('a damaged character is a problem', () => {
    expect(read('title=%E9', options).problems[0].message).toMatch(/damaged/);
  });

  test.each([
    ['id=1\nid=2', /more than one line/],
    ['i\0d\0=\x001\0', /UTF-16/],
    ['https://example.com/#/books?id=1', /outside its query string/],
    ['/books/?title=C#&id=1', /outside its query string/],
    [undefined, /not a query string/],
  ])('%j is refused', (text, message) => {
    expect(refusalOf(() => read(text, options)).message).toMatch(message);
  });

  test('no parameter is lost: each is a rule, a problem or ignored', () => {
    const name = fc.oneof(
      fc.constantFrom('id', 'title', 'lent', 'added_min', 'tags__in', 'o', '__proto__'),
      fc.string(),
    );
    fc.assert(
      fc.property(name, fc.string(), (key, value) => {
        const result = read(new URLSearchParams([[key, value]]), { schema });
        const rules = result.complete && result.spec.length ? 1 : 0;
        expect(rules + result.problems.length + result.ignored.length).toBe(1);
      }),
      seeded(500),
    );
  });
});
