// One of five rules is edited over the same rows, and a facet's counts follow. Run with --expose-gc.
import { from, op } from 'arquero';
import { compileSpec } from 'changelist/core';
import crossfilter from 'crossfilter2';
import { LogicEngine } from 'json-logic-engine';
import { RowTable } from '../../dist/core/backends/columns/row-table.js';
import { narrow } from '../../dist/core/backends/columns/select.js';
import { tallyMembers } from '../../dist/core/backends/columns/tally-columns.js';
import { atOnce } from '../../dist/core/base/data/work.js';
import { race, report } from './measure.mjs';
import { byHand, logicOf, makeTracks, schema, specOf, WANTED } from './tracks.mjs';

function countsBy(rows, test) {
  const counts = new Map();
  for (const row of rows) if (test(row)) counts.set(row.album.genre, (counts.get(row.album.genre) ?? 0) + 1);
  return counts;
}

function withColumns(table, least) {
  const matches = atOnce(narrow(table.all, specOf(least), {}));
  const groups = atOnce(tallyMembers(matches, { by: ['album__genre'] }, {}));
  return new Map(groups.map(({ keys, count }) => [keys[0], count]));
}

/** The four rules that stay are one dimension, which is the least work that crossfilter can be given. */
function withCrossfilter(rows) {
  const all = crossfilter(rows);
  all.dimension(byHand(0)).filterExact(true);
  const seconds = all.dimension((row) => row.seconds);
  const genres = all.dimension((row) => row.album.genre).group();
  return (least) => {
    seconds.filterRange([least, Infinity]);
    return new Map(genres.all().flatMap(({ key, value }) => (value ? [[key, value]] : [])));
  };
}

function withArquero(rows) {
  const table = from(
    rows.map(({ seconds, explicit, album }) => ({ seconds, explicit, ...album, artist: album.artist.name })),
  );
  return (least) => {
    const counts = table
      .params({ least, wanted: WANTED })
      .filter(
        (d, $) =>
          d.seconds >= $.least &&
          d.explicit === false &&
          op.includes($.wanted, d.genre) &&
          (d.year > 2000 || op.includes(d.artist, 'an')),
      )
      .groupby('genre')
      .count();
    return new Map(counts.objects().map(({ genre, count }) => [genre, count]));
  };
}

/** Each turn has a bound that none had before, so no result is remembered. */
function edits(run) {
  let turn = 0;
  return () => run(100 + ((turn++ * 37) % 200));
}

for (const size of [100_000, 1_000_000]) {
  const rows = makeTracks(size);
  const table = new RowTable(rows, schema);
  const engine = new LogicEngine();
  const contenders = {
    ours: (least) => withColumns(table, least),
    'hand-written': (least) => countsBy(rows, byHand(least)),
    crossfilter: withCrossfilter(rows),
    Arquero: withArquero(rows),
    "json-logic-engine's build": (least) => countsBy(rows, engine.build(logicOf(least))),
    compileSpec: (least) => countsBy(rows, compileSpec(specOf(least), { schema })),
  };
  const times = race(Object.fromEntries(Object.entries(contenders).map(([name, run]) => [name, edits(run)])));
  report(`edit a rule over ${size.toLocaleString('en')} rows, with a facet`, times, { 'hand-written': 0.25 });
  const first = race({ ours: () => withColumns(new RowTable(rows, schema), 100) }, { rounds: 3 });
  report('  the first time, which reads five columns', first, {});
}
