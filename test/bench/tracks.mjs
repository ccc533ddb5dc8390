// Nested rows, and one filter of five rules as each contender writes it. `least` is the bound of the first rule.
import { readFileSync } from 'node:fs';
import { randomFrom } from './measure.mjs';

const movies = JSON.parse(readFileSync('node_modules/vega-datasets/data/movies.json', 'utf8'));
const distinct = (name) => [...new Set(movies.flatMap((movie) => movie[name] ?? []).map(String))];
const titles = distinct('Title');
export const [genres, people] = ['Major Genre', 'Director'].map(distinct);

/** Through JSON, as rows arrive from a server. */
export function throughJson(size, row) {
  const chunk = () => JSON.parse(JSON.stringify(Array.from({ length: 100_000 }, row)));
  return Array.from({ length: size / 100_000 }, chunk).flat();
}

export function makeTracks(size) {
  const random = randomFrom(1);
  const pick = (list) => list[random(list.length)];
  let id = 0;
  return throughJson(size, () => ({
    id: id++,
    title: pick(titles),
    seconds: random(600),
    explicit: random(10) === 0,
    album: { year: 1960 + random(60), genre: pick(genres), artist: { name: pick(people) } },
  }));
}

const text = { type: 'text' };
const album = {
  year: { type: 'integer' },
  genre: text,
  artist: { type: 'relation', fields: { name: text } },
};
export const schema = {
  title: text,
  seconds: { type: 'integer' },
  explicit: { type: 'boolean' },
  album: { type: 'relation', fields: album },
};

export const WANTED = ['Drama', 'Comedy', 'Action'];

export const specOf = (least) => [
  'and',
  ['gte', 'seconds', least],
  ['exact', 'explicit', false],
  ['in', 'album__genre', WANTED],
  ['or', ['gt', 'album__year', 2000], ['contains', 'album__artist__name', 'an']],
];

const field = (path) => ({ var: path });
export const logicOf = (least) => ({
  and: [
    { '>=': [field('seconds'), least] },
    { '===': [field('explicit'), false] },
    { in: [field('album.genre'), WANTED] },
    { or: [{ '>': [field('album.year'), 2000] }, { in: ['an', field('album.artist.name')] }] },
  ],
});

export const byHand =
  (least) =>
  ({ seconds, explicit, album }) =>
    seconds >= least &&
    explicit === false &&
    WANTED.includes(album.genre) &&
    (album.year > 2000 || album.artist.name.includes('an'));
