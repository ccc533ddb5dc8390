import { describe as say } from 'changelist/core';
import ar from 'changelist/locales/ar';
import de from 'changelist/locales/de';
import en from 'changelist/locales/en';
import es from 'changelist/locales/es';
import fr from 'changelist/locales/fr';
import ja from 'changelist/locales/ja';
import { describe, expect, test } from 'vitest';
import { durationTyping } from '../../../src/core/spec/field-types/duration-entry';
import { englishIn } from '../../support/english';

const LOCALES = { de, es, fr, ja, ar };

const leavesOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, each]) => leavesOf(each, `${path}.${key}`))
    : [[path, value]];

const shapeOf = (locale) => Object.fromEntries(leavesOf(locale).map(([path, value]) => [path, typeof value]));

const schema = {
  d: { type: 'date', label: 'D' },
  n: { type: 'integer', label: 'N' },
  t: { type: 'text', label: 'T' },
  r: { type: 'relation', many: true, label: 'R', fields: { n: { type: 'integer', label: 'N' } } },
};
// Direction marks and kinds of space cannot be seen in a test.
const sentence = (spec, locale) =>
  say(spec, { schema, locale, messages: LOCALES[locale]?.rules })
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ');

describe.each(Object.entries(LOCALES))('%s', (tag, locale) => {
  test('has every English message, and no other', () => expect(shapeOf(locale)).toEqual(shapeOf(en)));

  test('tells each operator from every other and from its negation', () => {
    const { operators, dateOperators, timeOperators, relationOperators } = locale.rules;
    for (const special of [{}, dateOperators, timeOperators, relationOperators]) {
      // A relation is never offered the text lookups, and a date's fixed ends are offered beside its periods.
      const offered = special === relationOperators ? special : { ...operators, ...special };
      const labels = Object.values(offered).flat();
      expect(labels.filter((label, index) => labels.indexOf(label) !== index)).toEqual([]);
    }
  });

  test('gives an example of a duration that can be typed', () => {
    expect(durationTyping.read(locale.common.durationExample, tag, {})).toEqual({ value: '01:30:00' });
  });

  test("keeps a user's text whole", () => {
    expect(sentence(['icontains', 't', '$& # 次'], tag)).toContain('$& # 次');
  });
});

test('an Arabic sentence runs from the right, even where its field has a Latin name', () => {
  expect(say(['gt', 'n', 1], { schema, locale: 'ar', messages: ar.rules })).toMatch(/^\u200f\u2068N\u2069/);
});

test.each(['ja', 'ar'])('no fixed text in %s is English', (tag) => {
  const texts = leavesOf(LOCALES[tag]).flatMap(([, value]) => (typeof value === 'string' ? value : []));
  expect(englishIn(texts.map((text) => text.replace(/«\u2068\w+\u2069»|X-SQL-Log-Id/g, '')))).toEqual([]);
});

test.each([
  [
    ['during', 'd', ['day', -6, 0]],
    {
      de: 'D liegt in den letzten 7 Tagen',
      es: 'D está en los últimos 7 días',
      fr: 'D est dans les 7 derniers jours',
      ja: 'Dが過去7日間に該当する',
      ar: 'D يقع خلال آخر 7 أيام',
      // With no messages the sentence is English, and all of it.
      it: 'D is within the last 7 days',
    },
  ],
  [
    ['not', ['before', 'd', ['week', 0, 1]]],
    {
      de: 'D liegt nicht vor den nächsten 2 Wochen',
      es: 'D no es anterior a las próximas 2 semanas',
      fr: 'D n’est pas avant les 2 prochaines semaines',
      ja: 'Dが今後2週間より前ではない',
      ar: 'D لا يقع قبل الأسبوعين القادمين',
    },
  ],
  [
    ['during', 'd', ['day', 0, 0]],
    {
      de: 'D liegt im Zeitraum „heute“',
      es: 'D está en el periodo «hoy»',
      fr: 'D est dans la période « aujourd’hui »',
      ja: 'Dが今日に該当する',
      ar: 'D يقع خلال اليوم',
    },
  ],
  [
    ['and', ['range', 'n', [1, 5]], ['not', ['in', 't', ['a', 'b']]]],
    {
      de: 'N liegt zwischen 1 und 5 und T ist keines von „a“, „b“',
      es: 'N está entre 1 y 5 y T no es ninguno de «a», «b»',
      fr: 'N est entre 1 et 5 et T n’est pas parmi « a », « b »',
      ja: 'Nが1〜5の範囲内である かつ Tが「a」、「b」のいずれでもない',
      ar: 'N بين 1 و5 و T ليس أيًا من القيم «a»، «b»',
    },
  ],
  [
    ['none', 'r', ['gte', 'n', 3]],
    {
      de: 'für keinen Eintrag in R gilt (N ist mindestens 3)',
      es: 'ningún registro de R cumple (N es como mínimo 3)',
      fr: 'R n’a aucun élément où (N vaut au moins 3)',
      ja: 'Rに（Nが3以上である）に該当するものがない',
      ar: 'لا يوجد في R أي سجل حيث (N أكبر من أو يساوي 3)',
    },
  ],
])('%j is a sentence in each language', (spec, expected) => {
  expect(Object.fromEntries(Object.keys(expected).map((tag) => [tag, sentence(spec, tag)]))).toEqual(
    expected,
  );
});

test.each([
  [
    'ar',
    [0, 1, 2, 3, 11, 100, 103],
    ['لا صفوف', 'صف واحد', 'صفان', '3 صفوف', '11 صفًا', '100 صف', '103 صفوف'],
  ],
  ['de', [0, 1, 2], ['0 Zeilen', '1 Zeile', '2 Zeilen']],
  ['es', [0, 1, 1e6], ['0 filas', '1 fila', '1000000 de filas']],
  ['fr', [0, 1, 2, 1e6], ['0 ligne', '1 ligne', '2 lignes', '1000000 de lignes']],
  ['ja', [1, 2], ['1件', '2件']],
])('%s counts with its own plural forms', (tag, counts, expected) => {
  expect(counts.map((count) => LOCALES[tag].filterInsights.total(count, String(count)))).toEqual(expected);
});
