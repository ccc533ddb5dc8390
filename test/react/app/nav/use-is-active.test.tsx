import { act, render, screen } from '@testing-library/react';
import { ChangelistProvider, useIsActive } from 'changelist';
import { defineRoutes } from 'changelist/core';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test } from 'vitest';

function Tab({ link }) {
  return <button role="tab" aria-selected={useIsActive(link)} />;
}

const isSelected = () => screen.queryByRole('tab', { selected: true }) !== null;

beforeEach(() => history.replaceState(null, '', '/films/7/?tab=cast'));

test.each([
  ['/films', true],
  ['/films/7', true],
  ['/film', false],
  ['/', false],
  ['/films?tab=cast', true],
  ['/films?tab=crew', false],
  ['https://elsewhere.test/films', false],
  [{ href: '/films', exact: true }, false],
  [{ href: '/films/7', exact: true }, true],
  [{ href: '/people', url: '/people/1' }, true],
  [{}, false],
])('on /films/7/?tab=cast, %j is active: %s', (link, expected) => {
  render(<Tab link={link} />);
  expect(isSelected()).toBe(expected);
});

test("it follows the browser's back and forward buttons", () => {
  render(<Tab link="/people" />);
  expect(isSelected()).toBe(false);
  act(() => {
    history.replaceState(null, '', '/people/1');
    dispatchEvent(new PopStateEvent('popstate'));
  });
  expect(isSelected()).toBe(true);
});

test("it follows the provider's router, in place of the browser", () => {
  const at = (url) => (
    <ChangelistProvider router={{ url, navigate() {} }}>
      <Tab link="/films" />
    </ChangelistProvider>
  );
  const { rerender } = render(at('/people'));
  expect(isSelected()).toBe(false);
  rerender(at('/films'));
  expect(isSelected()).toBe(true);
});

test('match decides in place of href', () => {
  const routes = defineRoutes({ film: '/films/<int:id>/', people: '/people/' });
  const { rerender } = render(<Tab link={{ href: '/people', match: routes.anyOf('film') }} />);
  expect(isSelected()).toBe(true);
  rerender(<Tab link={{ href: '/films', match: routes.anyOf('people') }} />);
  expect(isSelected()).toBe(false);
});

test('a server needs to be told the URL', () => {
  expect(renderToString(<Tab link="/films" />)).toContain('aria-selected="false"');
  expect(renderToString(<Tab link={{ href: '/films', url: '/films/7' }} />)).toContain(
    'aria-selected="true"',
  );
});
