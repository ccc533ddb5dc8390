import type { StoryContext } from '@storybook/react-vite';
import { expect, screen, waitFor, within } from 'storybook/test';
import { films } from '../data/films';

type Context = Pick<StoryContext, 'canvas' | 'userEvent'>;

const SLOW = { timeout: 10_000 };

/** Chooses in the browser's select or in a design system's. */
async function choose({ userEvent }: Context, select: HTMLElement, name: string) {
  if (select instanceof HTMLSelectElement) return userEvent.selectOptions(select, name);
  await userEvent.click(select);
  await userEvent.click(await screen.findByRole('option', { name }));
  await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull(), SLOW);
}

/** Types in the picker that is opening, and takes its first match. */
async function pick({ userEvent }: Context, text: string) {
  const search = await screen.findByRole('combobox', { name: 'Search' }, SLOW);
  await waitFor(() => expect(search).toHaveFocus(), SLOW);
  await userEvent.keyboard(text);
  await waitFor(() =>
    expect(within(screen.getByRole('listbox')).getAllByRole('option')[0]).toHaveTextContent(text),
  );
  await userEvent.keyboard('{Enter}');
}

const chosen = (genres: string[], least: number) =>
  films.filter(({ genre, rating }) => genres.includes(genre ?? '') && (rating ?? 0) >= least);

/** Uses every kind of control on the list screen. */
export async function tourList(context: Context) {
  const { canvas, userEvent } = context;
  const shows = (text: string) => canvas.findByText(text, {}, SLOW);
  await shows(`1–10 of ${chosen(['Drama'], 7.5).length}`);

  const genres = canvas.getByRole('button', { name: 'Value: Drama' });
  await userEvent.click(genres);
  await pick(context, 'Western');
  await userEvent.keyboard('{Escape}');
  await waitFor(() => expect(genres).toHaveFocus());
  const rows = chosen(['Drama', 'Western'], 7.5);
  await shows(`1–10 of ${rows.length}`);

  await userEvent.click(canvas.getByRole('link', { name: 'Page 2' }));
  await shows(`11–20 of ${rows.length}`);
  await userEvent.click(canvas.getByRole('button', { name: 'IMDb votes' }));
  const fewest = Math.min(...rows.map((film) => film.votes!));
  await waitFor(() => expect(canvas.getAllByRole('row')[1]).toHaveTextContent(new RegExp(`${fewest}$`)));

  await userEvent.click(canvas.getByRole('button', { name: 'Add filter' }));
  await userEvent.click(await screen.findByRole('option', { name: /^Director/ }, SLOW));
  await waitFor(() => expect(canvas.getAllByRole('textbox', { name: 'Value' })[1]).toHaveFocus());
  await choose(context, canvas.getAllByRole('combobox', { name: 'Operator' })[2]!, 'is any of');
  await userEvent.type(
    canvas.getAllByRole('textbox', { name: 'Value' })[1]!,
    'Sergio Leone{Enter}Clint Eastwood{Enter}Nobody{Enter}',
  );
  await userEvent.click(canvas.getByRole('button', { name: 'Remove Nobody' }));
  const theirs = rows.filter(({ director }) => director === 'Sergio Leone' || director === 'Clint Eastwood');
  await waitFor(() => expect(canvas.getAllByRole('row')).toHaveLength(Math.min(theirs.length, 10) + 1));

  await userEvent.type(canvas.getByRole('searchbox'), 'dollar');
  const found = theirs.filter(({ title }) => /dollar/i.test(title!));
  await waitFor(() => expect(canvas.getAllByRole('row')).toHaveLength(found.length + 1));
  await userEvent.clear(canvas.getByRole('searchbox'));
}

/** Fills in a form, once with a mistake. */
export async function tourForm(context: Context) {
  const { canvas, userEvent } = context;
  await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
  await waitFor(() => expect(canvas.getByLabelText('Title')).toHaveFocus());
  await userEvent.keyboard('Alien');
  await userEvent.type(await canvas.findByRole('combobox', { name: 'Director' }, SLOW), 'ridley');
  await userEvent.click(await screen.findByRole('option', { name: 'Ridley Scott' }, SLOW));
  await choose(context, canvas.getByRole('combobox', { name: 'Seen' }), 'Yes');
  await userEvent.type(canvas.getByLabelText('Review'), 'Tense.');
  await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
  await waitFor(() =>
    expect(JSON.parse(canvas.getByTestId('sent').textContent || '{}')).toEqual({
      title: 'Alien',
      director: 'Ridley Scott',
      seen: true,
      review: 'Tense.',
    }),
  );
}
