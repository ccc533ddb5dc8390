import Papa from 'papaparse';
import { films } from '../data/films';
import type { OpenFile } from './read-file';

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD', maximumFractionDigits: 0 });
const days = new Intl.DateTimeFormat('en', { timeZone: 'UTC' });

/** The films as an American spreadsheet saves them: `$8,000,000`, `6/12/1998` and `N/A`. */
const csv = Papa.unparse(
  films.map(({ title, genre, released, budget, gross, rating, votes }) => ({
    Title: title,
    Genre: genre,
    Released: days.format(new Date(released)),
    Budget: budget === null ? 'N/A' : dollars.format(budget),
    Gross: gross === null ? 'N/A' : dollars.format(gross),
    Rating: rating ?? 'N/A',
    Votes: votes?.toLocaleString('en') ?? 'N/A',
  })),
);

export const sample: OpenFile = { name: 'films.csv', bytes: new TextEncoder().encode(csv) };
