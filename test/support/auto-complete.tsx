import { AutoComplete } from 'changelist';
import { expect } from 'vitest';
import { page } from 'vitest/browser';
import { mount } from './browser';

export const input = page.getByRole('combobox', { name: 'Place' });
export const option = (name) => page.getByRole('option', { name, exact: true });
export const button = (name) => page.getByRole('button', { name, exact: true });

export const shownOptions = () =>
  Array.from(document.querySelectorAll('[role="option"]'), (row) => row.textContent);

/** Waits for the reply to the whole text, since the reply to a part of it may hold the same options. */
export const expectOptions = (labels) =>
  expect.poll(() => (document.querySelector('[data-busy]') ? 'busy' : shownOptions())).toEqual(labels);

/** A new endpoint on the test server. `control` changes how it answers, and gives what it was asked. */
export function createEndpoint(style = 'rest') {
  const url = `/suggest/${style}/${crypto.randomUUID()}/`;
  const control = async (changes = {}) =>
    (await fetch(url, { method: 'POST', body: JSON.stringify(changes) })).json();
  return { url, control };
}

/** A field in a form. `submitted` holds the ids of each submission. */
export function mountField(props, wrap = (form) => form) {
  const submitted = [];
  function onSubmit(event) {
    event.preventDefault();
    submitted.push(new FormData(event.target).getAll('place'));
  }
  const form = (
    <form onSubmit={onSubmit} style={{ maxWidth: 360 }}>
      <p>
        <button>Send</button> <button type="reset">Reset</button>
      </p>
      <AutoComplete label="Place" name="place" debounce={20} {...props} />
      <input aria-label="Next" />
    </form>
  );
  const { container } = mount(wrap(form));
  return { container, submitted, ids: () => new FormData(container.querySelector('form')).getAll('place') };
}
