import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  button,
  createEndpoint,
  expectOptions,
  input,
  mountField,
  option,
  shownOptions,
} from '../../support/auto-complete';
import { expectAccessible } from '../../support/browser';

const SEA = ['Seaside', 'Search party', 'Searchlight', 'Seal'];
const SEARCH = ['Search party', 'Searchlight'];

async function typeInto(text) {
  input.element().focus();
  await userEvent.keyboard(text);
}

test('a request for "sea" is aborted once "search" is typed', async () => {
  const { url, control } = createEndpoint();
  await control({ hold: 'sea' });
  mountField({ url });
  await typeInto('sea');
  await expect.poll(async () => (await control()).asked).toContain('?term=sea');
  await expect.element(page.getByRole('status')).toHaveTextContent('Searching…');
  await userEvent.keyboard('rch');
  await expectOptions(SEARCH);
  await expect.poll(async () => (await control()).aborted).toContain('?term=sea');
});

test('a slow reply for "sea" that arrives after the reply for "search" never shows', async () => {
  const { url, control } = createEndpoint();
  await control({ hold: 'sea' });
  const arrived = [];
  // It ignores the signal, so the late reply really comes.
  const source = async (term) => {
    const reply = await (await fetch(`${url}?term=${term}`)).json();
    arrived.push(term);
    return reply;
  };
  const { container } = mountField({ source, minChars: 3 });
  const seen = new Set();
  new MutationObserver(() => shownOptions().forEach((label) => seen.add(label))).observe(container, {
    childList: true,
    characterData: true,
    subtree: true,
  });
  await typeInto('sea');
  await expect.poll(async () => (await control()).asked).toContain('?term=sea');
  await userEvent.keyboard('rch');
  await expectOptions(SEARCH);
  expect(arrived).not.toContain('sea');
  await control({ hold: null });
  await expect.poll(() => arrived).toContain('sea');
  await userEvent.keyboard('{ArrowDown}');
  expect([...seen]).toEqual(SEARCH);
});

test('deleting back to an earlier query shows its results again, from the cache', async () => {
  const { url, control } = createEndpoint();
  mountField({ url });
  await typeInto('sea');
  await expectOptions(SEA);
  await userEvent.keyboard('r');
  await expectOptions(SEARCH);
  await control({ fault: 500 });
  await userEvent.keyboard('{Backspace}');
  await expectOptions(SEA);
  await expect.element(page.getByRole('status')).toHaveTextContent('4 matches');
  expect((await control()).asked.filter((query) => query === '?term=sea')).toHaveLength(1);
});

test('Enter does not pick from the results of earlier text', async () => {
  const { url, control } = createEndpoint();
  await control({ hold: 'seal' });
  const { ids, submitted } = mountField({ url });
  await typeInto('sea');
  await expectOptions(SEA);
  await userEvent.keyboard('{ArrowDown}{ArrowUp}l{Enter}');
  expect([ids(), submitted]).toEqual([[''], []]);
  await control({ hold: null });
  await expectOptions(['Seal']);
  await userEvent.keyboard('{Enter}');
  expect(ids()).toEqual(['4']);
});

test.each([
  [500, /status 500/],
  ['login', /redirected to .*login.* not JSON \(text\/html\)/],
  ['dropped', /no complete reply/],
  ['cut', /no complete reply/],
])('the fault %s shows an error, keeps the text, and can be retried by keyboard', async (fault, cause) => {
  const { url, control } = createEndpoint();
  await control({ fault });
  const { container } = mountField({ url, messages: { searchFailed: (error) => error.message } });
  await typeInto('sea');
  await expect.element(page.getByRole('alert')).toHaveTextContent(/^GET .*\/suggest\//);
  await expect.element(page.getByRole('alert')).toHaveTextContent(cause);
  await expect.element(input).toHaveValue('sea');
  await expectAccessible(container);
  await control({ fault: null });
  await userEvent.tab();
  await expect.element(button('Try again')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expectOptions(SEA);
  await expect.element(input).toHaveFocus();
});

test('text that met a failure outlasts leaving, and is searched for on return', async () => {
  const { url, control } = createEndpoint();
  await control({ fault: 500 });
  mountField({ url });
  await typeInto('seal');
  await expect.element(page.getByRole('alert')).toBeVisible();
  await userEvent.keyboard('{Tab}{Tab}');
  await expect.element(page.getByLabelText('Next')).toHaveFocus();
  await control({ fault: null });
  await input.click();
  await expectOptions(['Seal']);
});

test.each([
  ['admin', '?term=port&page=2'],
  ['rest', '?term=port&cursor=2'],
])(
  'scrolling loads the further pages of %s replies, and a failed one keeps the rest',
  async (style, second) => {
    const { url, control } = createEndpoint(style);
    const { ids } = mountField({ url, minChars: 4 });
    await typeInto('port');
    await expect.element(option('Port 1')).toBeVisible();
    expect((await control({ fault: 500 })).asked).toEqual(['?term=port']);
    const list = page.getByRole('listbox').element();
    list.scrollTop = list.scrollHeight;
    await expect.element(page.getByRole('alert')).toBeVisible();
    await expect.element(option('Port 20')).toBeInTheDocument();
    await control({ fault: null });
    await button('Try again').click();
    await expect
      .poll(() => ((list.scrollTop = list.scrollHeight), shownOptions()), { timeout: 5000 })
      .toContain('Port 70');
    await option('Port 70').click();
    expect(ids()).toEqual(['76']);
    expect((await control()).asked.slice(1, 3)).toEqual([second, second]);
  },
);

test('given only ids, it asks once for their labels', async () => {
  const { url, control } = createEndpoint();
  mountField({ url, multiple: true, defaultValue: [76, 2] });
  await button('Remove Port 70').click();
  await expect.element(button('Remove Search party')).toBeVisible();
  expect(new Set((await control()).asked)).toEqual(new Set(['?id=76&id=2']));
});

test('from a server that ignores the ids, only a matching row gives a label', async () => {
  mountField({ url: createEndpoint('admin').url, multiple: true, defaultValue: [76, 2] });
  await expect.element(button('Remove Search party')).toBeVisible();
  await expect.element(button('Remove 76')).toBeVisible();
});

test('a label that could not be fetched is asked for again on opening', async () => {
  const { url, control } = createEndpoint();
  await control({ fault: 500 });
  const { container, ids } = mountField({ url, defaultValue: 4 });
  await expect.poll(() => container.querySelector('[data-busy]')).toBeNull();
  expect([input.element().value, ids()]).toEqual(['4', ['4']]);
  await control({ fault: null });
  await input.click();
  await expect.element(input).toHaveValue('Seal');
});
