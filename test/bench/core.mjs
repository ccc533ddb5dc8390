// Run with --expose-gc. An argument picks the benchmarks whose name holds it, and --scale=10 makes the inputs larger.
import { compileSpec, findHits, outline } from 'changelist/core';
import { groups } from 'd3-array';
import { findAll } from 'highlight-words-core';
import { LogicEngine } from 'json-logic-engine';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import sift from 'sift';
import { race, randomFrom, report } from './measure.mjs';
import {
  byHand,
  genres,
  logicOf,
  makeTracks,
  people,
  schema,
  specOf,
  throughJson,
  WANTED,
} from './tracks.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: 'string', default: '1' } },
});
const scale = Number(values.scale);
const ROWS = 200_000 * scale;
const random = randomFrom(1);
const pick = (list) => list[random(list.length)];
const read = (name) => JSON.parse(readFileSync(`node_modules/vega-datasets/${name}`, 'utf8'));
const make = (row) => throughJson(ROWS, row);

const benchmarks = {
  filter() {
    const rows = makeTracks(ROWS);
    const [spec, logic, test] = [specOf(100), logicOf(100), byHand(100)];
    const query = {
      seconds: { $gte: 100 },
      explicit: false,
      'album.genre': { $in: WANTED },
      $or: [{ 'album.year': { $gt: 2000 } }, { 'album.artist.name': /an/ }],
    };
    const engine = new LogicEngine();
    const times = race(
      {
        ours: () => rows.filter(compileSpec(spec, { schema })),
        'hand-written': () => rows.filter(test),
        'json-logic-engine': () => rows.filter((row) => engine.run(logic, row)),
        sift: () => rows.filter(sift(query)),
      },
      { rounds: 21, answerOf: (found) => found.map((row) => row.id) },
    );
    report('filter nested rows, 5 rules', times, {
      'hand-written': 2.5,
      'json-logic-engine': 0.67,
      sift: 0.125,
    });
  },

  dates() {
    const timeZone = 'America/New_York';
    const rows = make(() => ({ at: new Date(1.1e12 + random(6e11)).toISOString() }));
    const ours = (some = rows) =>
      some.filter(compileSpec(['exact', 'at__month', 3], { schema: { at: { type: 'datetime' } }, timeZone }));
    const month = new Intl.DateTimeFormat('en', { timeZone, month: 'numeric' });
    const sample = rows.slice(0, 20_000);
    race(
      { ours: () => ours(sample), Intl: () => sample.filter(({ at }) => month.format(new Date(at)) === '3') },
      { rounds: 0 },
    );
    const times = race(
      { ours, 'Date.parse': () => rows.filter(({ at }) => Date.parse(at) < 0) },
      { yardsticks: ['Date.parse'] },
    );
    report('filter datetimes by month in a zone', times, { 'Date.parse': 3 });
  },

  outline() {
    const rows = make(() => ({ genre: pick(genres), year: 1960 + random(60), director: people[random(30)] }));
    const keys = [(row) => row.genre, (row) => row.year, (row) => row.director];
    const { compare } = new Intl.Collator('en', { numeric: true });
    const byKey = ([a], [b]) => (typeof a === 'string' ? compare(a, b) : a - b);
    const sorted = (entries, depth) =>
      entries.sort(byKey).map(([key, inner]) => [key, depth < 3 ? sorted(inner, depth + 1) : inner]);
    const shape = (sections) =>
      sections.map((each) =>
        Array.isArray(each)
          ? [each[0], Array.isArray(each[1][0]) ? shape(each[1]) : each[1].length]
          : [each.key, each.sections.length ? shape(each.sections) : each.items.length],
      );
    const times = race(
      {
        ours: () =>
          outline(
            rows,
            keys.map((key) => ({ key })),
          ),
        'd3-array': () => sorted(groups(rows, ...keys), 1),
      },
      { answerOf: shape },
    );
    report('outline, 3 sorted levels', times, { 'd3-array': 1 });
  },

  hits() {
    // Real prose, with an accent in about one word of twenty.
    const prose = read('datapackage.json').resources.flatMap(({ description }) =>
      description.match(/[a-z]+/gi),
    );
    const accented = (word) => (random(20) ? word : word.replace('e', 'é').replace('a', 'à'));
    const text = Array.from({ length: 200_000 * scale }, (_, i) => accented(prose[i % prose.length]))
      .join(' ')
      .slice(0, 1e6 * scale);
    const words = [...new Set(prose.map((word) => word.toLowerCase()))].filter((word) => word.length > 5);
    const sanitize = (each) => each.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
    // The peer also joins hits that only touch.
    const covered = (hits) =>
      hits.reduce(
        (sum, { start, end, highlight = true }) => sum + (highlight ? (end - start) * (start + end) : 0),
        0,
      );
    for (const count of [5, 200]) {
      const terms = words.filter((_, i) => i % 3 === 0).slice(0, count);
      const times = race(
        {
          ours: () => findHits(text, terms),
          'highlight-words-core': () =>
            findAll({ textToHighlight: text, searchWords: terms, autoEscape: true, sanitize }),
        },
        { answerOf: covered },
      );
      report(`hits in text, ${count} terms`, times, { 'highlight-words-core': 0.1 });
    }
  },
};

for (const [name, run] of Object.entries(benchmarks)) if (name.includes(positionals[0] ?? '')) run();
