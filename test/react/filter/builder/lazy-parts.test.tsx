import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { FilterBuilder } from '../../../../src/react/filter/builder/filter-builder';
import { schema } from '../../../support/library';

// As in a browser's bundle, on a network that does not bring the chunk.
vi.mock('../../../../src/react/filter/builder/bundled-extras', () => ({ bundledExtras: undefined }));
const network = vi.hoisted(() => ({ isUp: false }));
vi.mock('../../../../src/react/filter/builder/extras', (real) =>
  network.isUp ? real() : Promise.reject(new Error('Offline')),
);

const pages = ['range', 'pages', [5, 9]];
const readOnly = <FilterBuilder readOnly schema={schema} locked={['exact', 'title', 'Emma']} value={pages} />;
const WORDS = /Always applied ?Title is Emma Pages is between 5 – 9/;

test('a server’s markup has the locked and the read-only rules', () => {
  const page = document.createElement('div');
  page.innerHTML = renderToString(readOnly);
  expect(page).toHaveTextContent(WORDS);
});

test('they stay where the chunk fails', async () => {
  const { container } = render(readOnly);
  expect(await screen.findByRole('alert')).toHaveTextContent('Part of this filter could not be loaded.');
  expect(container).toHaveTextContent(WORDS);
});

test('without the chunk, a strict builder still submits the app’s value', async () => {
  const { container } = render(<FilterBuilder strict name="f" schema={schema} value={pages} />);
  await userEvent.click(screen.getByRole('button', { name: 'Remove rule' }));
  expect(JSON.parse(container.querySelector('[name=f]').value)).toEqual(pages);
});

test('nor does it crash on a value of the wrong shape', () => {
  const { container, rerender } = render(<FilterBuilder strict name="f" schema={schema} value={pages} />);
  rerender(<FilterBuilder strict name="f" schema={schema} value={['and']} />);
  expect(container.querySelector('[name=f]')).toHaveValue('["and"]');
});

// Last, since a chunk that has come stays.
test('the focus fetches a failed chunk again', async () => {
  render(<FilterBuilder schema={schema} value={['in', 'pages', [5, 9]]} />);
  await screen.findByRole('alert');
  network.isUp = true;
  await userEvent.tab();
  expect(await screen.findByRole('textbox', {}, { timeout: 10_000 })).toBeVisible();
  expect(screen.queryByRole('alert')).toBeNull();
});
