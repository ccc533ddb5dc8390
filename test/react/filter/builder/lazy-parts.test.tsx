import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { FilterBuilder } from '../../../../src/react/filter/builder/filter-builder';
import { schema } from '../../../support/library';

// As in a browser's bundle, on a network that does not bring the chunk.
vi.mock('../../../../src/react/filter/builder/bundled-extras', () => ({ bundledExtras: undefined }));
vi.mock('../../../../src/react/filter/builder/extras', () => Promise.reject(new Error('Offline')));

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
