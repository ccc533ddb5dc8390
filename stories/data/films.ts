import type { Schema } from 'changelist/core';
import json from 'vega-datasets/data/movies.json?raw';

interface Movie {
  Title: string | number | null;
  Director: string | null;
  Distributor: string | null;
  'Major Genre': string | null;
  'MPAA Rating': string | null;
  'Release Date': string;
  'Running Time min': number | null;
  'IMDB Rating': number | null;
  'IMDB Votes': number | null;
  'Production Budget': number | null;
  'Worldwide Gross': number | null;
}

export const FILMS_CREDIT = 'Data: movies.json from the Vega project’s vega-datasets.';

/** The file as it is: keys with spaces, nulls, and a title that is the number 1776. */
export const movies: Movie[] = JSON.parse(json);

/** The list ends in 2011. It dates some old films a century late, such as Ben-Hur in 2025. */
function releaseOf(movie: Movie): string {
  const date = new Date(`${movie['Release Date']} UTC`);
  if (date.getUTCFullYear() > 2011) date.setUTCFullYear(date.getUTCFullYear() - 100);
  return date.toISOString().slice(0, 10);
}

export const films = movies.map((movie, index) => ({
  id: index + 1,
  title: movie.Title === null ? null : String(movie.Title),
  director: movie.Director,
  distributor: movie.Distributor,
  genre: movie['Major Genre'],
  certificate: movie['MPAA Rating'],
  released: releaseOf(movie),
  minutes: movie['Running Time min'],
  rating: movie['IMDB Rating'],
  votes: movie['IMDB Votes'],
  budget: movie['Production Budget'],
  gross: movie['Worldwide Gross'],
}));

export type Film = (typeof films)[number];

function choicesOf(name: 'genre' | 'certificate' | 'distributor') {
  return [...new Set(films.flatMap((film) => film[name] ?? []))]
    .sort()
    .map((value) => ({ value, label: value }));
}

export const filmSchema = {
  title: { type: 'text', nullable: true },
  genre: { type: 'text', nullable: true, choices: choicesOf('genre') },
  director: { type: 'text', nullable: true },
  released: { type: 'date' },
  rating: { type: 'float', label: 'IMDb rating', nullable: true },
  votes: { type: 'integer', label: 'IMDb votes', nullable: true },
  certificate: { type: 'text', nullable: true, choices: choicesOf('certificate') },
  minutes: { type: 'integer', label: 'Running time', nullable: true },
  distributor: { type: 'text', nullable: true, choices: choicesOf('distributor') },
  budget: { type: 'integer', nullable: true },
  gross: { type: 'integer', label: 'Worldwide gross', nullable: true },
} as const satisfies Schema;
