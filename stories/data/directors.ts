import { findHits, splitTerms } from 'changelist/core';
import { films } from './films';

export const directors = [...new Set(films.flatMap((film) => film.director ?? []))]
  .sort()
  .map((name, index) => ({ id: index + 1, name }));

export const directorId = (name: string | null) => directors.find((each) => each.name === name)?.id ?? null;

const PER_PAGE = 20;

function answer({ searchParams }: URL) {
  const ids = searchParams.getAll('id');
  const terms = splitTerms(searchParams.get('term') ?? '');
  const end = Number(searchParams.get('page') ?? 1) * PER_PAGE;
  const matches = directors.filter(({ id, name }) =>
    ids.length ? ids.includes(String(id)) : terms.every((term) => findHits(name, [term]).length),
  );
  const results = matches.slice(end - PER_PAGE, end).map(({ id, name }) => ({ id, text: name }));
  return { results, pagination: { more: end < matches.length } };
}

/** Answers `/api/directors/` inside the page, after a pause, so that a story needs no server. It gives its own undoing. */
export function serveDirectors() {
  const { fetch } = window;
  window.fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input, location.href);
    if (url.pathname !== '/api/directors/') return fetch(input, init);
    await new Promise((resolve) => setTimeout(resolve, 150));
    return Response.json(answer(url));
  };
  return () => void (window.fetch = fetch);
}
