import { act, render, waitFor } from '@testing-library/react';
import * as library from 'changelist';
import en from 'changelist/locales/en';
import ja from 'changelist/locales/ja';
import { createRef, StrictMode, version } from 'react';
import { version as domVersion } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { englishIn, stringsIn } from '../support/english';
import { components, names, rootless, TEXT, textless } from './components';
import { replacedMessages } from './replaced-messages';

const MARKUP = '<img src=x><b>&amp;</b>';

// jsdom has no layout, and a virtual list with no height renders no rows.
beforeEach(() => {
  vi.spyOn(HTMLElement.prototype, 'clientHeight', 'get').mockReturnValue(100);
  vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockReturnValue(100);
});

async function settle() {
  await act(() => vi.dynamicImportSettled());
  const notice = () => document.querySelector('[data-cl-notice][data-state="loading"]');
  if (notice()) await waitFor(() => expect(notice()).toBeNull(), { timeout: 8000 });
}

async function show(element) {
  const { container } = render(<StrictMode>{element}</StrictMode>);
  await settle();
  return container;
}

test('every exported component is in the table', () => {
  expect(names.toSorted()).toEqual(
    Object.keys(library)
      .filter((name) => /^[A-Z]/.test(name))
      .sort(),
  );
});

test('the React under test is the one that the project names', ({ task }) => {
  const wanted = task.file.projectName === 'react-18' ? /^18\.3\./ : /^19\./;
  expect(version).toMatch(wanted);
  expect(domVersion).toMatch(wanted);
});

// The set-up fails any test in which React warns.
describe.each(names)('%s', (name) => {
  const use = components[name];

  if (!rootless.includes(name))
    test('className, ref and other props reach the root', async () => {
      const ref = createRef();
      const container = await show(use(TEXT, { ref, className: 'mine', 'data-mine': 'yes' }));
      expect(ref.current).toBe(
        name === 'OutlineContents' ? container.querySelector('nav') : container.firstElementChild,
      );
      expect(ref.current).toHaveClass('mine');
      expect(ref.current).toHaveAttribute('data-mine', 'yes');
    });

  test('it renders on a server and hydrates in StrictMode without a warning', async () => {
    const app = <StrictMode>{use(TEXT)}</StrictMode>;
    const container = document.createElement('div');
    // Here the server sees a document, so React 18 warns of layout effects. server.test.tsx checks for warnings without one.
    vi.mocked(console.error).withImplementation(
      () => {},
      () => void (container.innerHTML = renderToString(app)),
    );
    vi.mocked(console.error).mockClear();
    const served = container.firstElementChild;
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    onTestFinished(() => act(() => root.unmount()));
    await settle();
    expect(served).not.toBeNull();
    expect(container.firstElementChild).toBe(served);
    expect(onRecoverableError).not.toHaveBeenCalled();
  });

  test('no English is shown or spoken once every message is replaced', async () => {
    await show(
      <library.ChangelistProvider locale="el" messages={replacedMessages}>
        {use(TEXT)}
      </library.ChangelistProvider>,
    );
    // Intl writes milliseconds as "ms" in Greek too.
    expect(stringsIn(document.body).filter((text) => /\b(?!ms\b)[a-z]{2}/i.test(text))).toEqual([]);
  });

  test('no English is shown or spoken in Japanese', async () => {
    await show(
      <library.ChangelistProvider locale="ja" messages={ja}>
        {use(TEXT)}
      </library.ChangelistProvider>,
    );
    expect(englishIn(stringsIn(document.body))).toEqual([]);
  });

  test('the English locale says what no locale says, also inside another', async () => {
    const plain = await show(use(TEXT));
    const nested = await show(
      <library.ChangelistProvider messages={ja}>
        <library.ChangelistProvider messages={en}>{use(TEXT)}</library.ChangelistProvider>
      </library.ChangelistProvider>,
    );
    expect(stringsIn(nested)).toEqual(stringsIn(plain));
  });

  test("markup in a user's text stays text", async () => {
    const container = await show(use(MARKUP));
    expect(document.querySelector('img')).toBeNull();
    if (!textless.includes(name)) expect(container).toHaveTextContent(MARKUP);
  });
});
