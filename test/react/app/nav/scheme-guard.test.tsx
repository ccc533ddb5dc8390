import { act, cleanup, render, screen } from '@testing-library/react';
import { ActiveNavLink, ChangelistProvider, SchemeGuard, useSecureHref } from 'changelist';
import { defineRoutes, secureRoutes } from 'changelist/core';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';

const secure = secureRoutes(defineRoutes({ pay: '/pay/', feed: '/feed/', any: '<path:rest>/pay/' }), {
  pay: 'https',
  feed: 'http',
  any: 'https',
});

/** jsdom cannot leave a page, so this records where it was sent. */
function browseTo(url) {
  const visits = [];
  vi.stubGlobal('location', Object.assign(new URL(url), { replace: (to) => visits.push(to) }));
  return visits;
}

const app = ({ routed, ...props } = {}) => (
  <StrictMode>
    <ChangelistProvider router={routed && { url: routed, navigate() {} }}>
      <SchemeGuard routes={secure} children="page" {...props} />
    </ChangelistProvider>
  </StrictMode>
);

function load(props) {
  cleanup();
  return render(app(props)).container.textContent;
}

afterEach(() => {
  vi.unstubAllGlobals();
  sessionStorage.clear();
});

test.each([
  ['http://a.test/pay/?a=1#b', undefined, 'https://a.test/pay/?a=1#b'],
  ['https://a.test/feed/', undefined, 'http://a.test/feed/'],
  ['http://a.test/base/pay#b', '/pay', 'https://a.test/base/pay#b'],
  ['http://a.test//b.test/pay/', '//b.test/pay/', 'https://a.test//b.test/pay/'],
])('at %s it leaves once, and renders nothing', (url, routed, target) => {
  const visits = browseTo(url);
  const Page = vi.fn(() => 'page');
  expect([load({ routed, children: <Page /> }), visits]).toEqual(['', [target]]);
  expect(Page).not.toHaveBeenCalled();
});

test.each(['https://a.test/pay/', 'http://a.test/', 'http://localhost:3000/pay/'])(
  'at %s it stays',
  (url) => {
    const visits = browseTo(url);
    expect([load(), visits]).toEqual(['page', []]);
  },
);

test('it follows the router', () => {
  const visits = browseTo('http://a.test/');
  const { container, rerender } = render(app({ routed: '/' }));
  location.pathname = '/pay/';
  rerender(app({ routed: '/pay/' }));
  expect([container.textContent, visits]).toEqual(['', ['https://a.test/pay/']]);
});

test.each([
  ['https://a.test/feed/', 'page'],
  ['http://a.test/pay/', 'https://a.test/pay/'],
])('sent back to %s again and again, it gives up for a while', (url, shown) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const visits = browseTo(url);
  expect([load(), load(), load(), load(), visits.length]).toEqual(['', '', '', shown, 3]);
  vi.advanceTimersByTime(60_000);
  expect([load(), visits.length]).toEqual(['', 4]);
});

test('with no storage to count in, it offers a link', () => {
  const visits = browseTo('http://a.test/pay/');
  vi.stubGlobal('sessionStorage', undefined);
  expect([load({ blockedFallback: (url) => `Go to ${url}` }), visits]).toEqual([
    'Go to https://a.test/pay/',
    [],
  ]);
});

test('a server renders only what it knows to be in its place', () => {
  const cases = [
    {},
    { routed: '/pay/' },
    { serverUrl: 'http://a.test/pay/' },
    { routed: '/' },
    { serverUrl: 'https://a.test/pay/' },
  ];
  expect(cases.map((props) => renderToString(app(props)))).toEqual(['', '', '', 'page', 'page']);
});

test('a server that mistook the scheme causes no redirect', async () => {
  const visits = browseTo('https://a.test/pay/');
  const element = app({ serverUrl: 'http://internal.test/pay/' });
  const container = document.createElement('div');
  container.innerHTML = renderToString(element);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  expect([container.textContent, visits, onRecoverableError.mock.calls]).toEqual(['page', [], []]);
  act(() => root.unmount());
});

test('links get their scheme, in the browser and on a server', () => {
  function Links(options) {
    const secureHref = useSecureHref(secure, options);
    return ['/pay/', '/feed/'].map((href) => <ActiveNavLink key={href} href={secureHref(href)} />);
  }
  browseTo('http://a.test/');
  render(<Links />);
  expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual([
    'https://a.test/pay/',
    '/feed/',
  ]);
  const served = (serverUrl) => renderToString(<Links serverUrl={serverUrl} />).match(/(?<=href=")[^"]+/g);
  expect(served('https://a.test/')).toEqual(['/pay/', 'http://a.test/feed/']);
  expect(served(undefined)).toEqual(['/pay/', '/feed/']);
});
