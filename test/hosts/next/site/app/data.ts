import { appendFileSync } from 'node:fs';

export const films = Array.from({ length: 200 }, (_, n) => ({
  title: `${n % 2 ? 'New' : 'Old'} film ${n}`,
  rank: 500 - n,
}));

export async function loadFilms() {
  appendFileSync('loads.log', '.');
  return films;
}
