import { defineResource, defineRoutes, secureRoutes, withScheme } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';
import { serve } from '../../../support/server';

const routes = defineRoutes({ pay: '/pay/<path:rest>', feed: '/feed/', home: '/' });
const demands = { pay: 'https', feed: 'http' };
const secure = secureRoutes(routes, demands);

test.each([
  ['http://a.test/pay/a%2Fb?x=1&x=%20+#top', 'https://a.test/pay/a%2Fb?x=1&x=%20+#top'],
  ['http://a.test:8000/p%61y/1', 'https://a.test/p%61y/1'],
  ['https://a.test/feed', 'http://a.test/feed'],
  ['http://localhost.a.test/pay/1', 'https://localhost.a.test/pay/1'],
  ['http://127.0.0.1.a.test/pay/1', 'https://127.0.0.1.a.test/pay/1'],
  ...[
    'https://a.test/pay/1',
    'http://a.test/',
    'https://a.test/',
    'http://a.test/unknown',
    'app://a.test/pay/1',
  ].map((url) => [url, undefined]),
  ...['localhost:5173', 'shop.localhost', '127.0.0.2', '[::1]:80', '0.0.0.0'].map((host) => [
    `http://${host}/pay/1`,
    undefined,
  ]),
])('%s goes to %s', (url, target) => expect(secure.redirectFor(url)).toBe(target));

test('ports and localhost can be set', () => {
  const local = secureRoutes(routes, demands, { onLocalhost: true, ports: { https: 8443 } });
  expect(local.redirectFor('http://localhost:8000/pay/1')).toBe('https://localhost:8443/pay/1');
});

test.each([
  ['/pay/1?a#b', 'http://a.test/', 'https://a.test/pay/1?a#b'],
  ['/pay/1', 'https://a.test/', '/pay/1'],
  ['../feed/', 'https://a.test/pay/1', 'http://a.test/feed/'],
  ['http://a.test/pay/1', 'https://a.test/', 'https://a.test/pay/1'],
  ['/', 'https://a.test/pay/1', '/'],
  ['//b.test/pay/1', 'http://a.test/', '//b.test/pay/1'],
  ['http://[', 'http://a.test/', 'http://['],
])('the link %s at %s is %s', (href, current, expected) => expect(secure.href(href, current)).toBe(expected));

test('a redirect changes only the scheme, and is the last', () => {
  const url = fc.tuple(fc.constantFrom('http://a.test/pay/x', 'https://a.test/feed/?'), fc.string());
  fc.assert(
    fc.property(url, (parts) => {
      const from = new URL(parts.join(''));
      const to = secure.redirectFor(from.href);
      fc.pre(secure.schemeOf(from.href) !== undefined);
      expect(to.replace(/^\w+/, '')).toBe(from.href.replace(/^\w+/, ''));
      expect(secure.redirectFor(to)).toBeUndefined();
    }),
    seeded(500),
  );
});

const echo = defineResource({
  otherwise: async (request, context) => ({ body: await request.text(), context }),
});

test.each([
  [() => secureRoutes(routes, { pya: 'https' }), 'Did you mean "pay"?'],
  [() => secureRoutes(routes, { pay: true }), 'The route "pay" demands true'],
  [() => secureRoutes(routes, {}, { ports: { https: 70000 } }), 'from 1 to 65535'],
  [() => secure.redirectFor('/pay/1'), 'Give the whole URL'],
  [() => withScheme('ssl', echo), 'demands "ssl"'],
  [
    () => withScheme('https', echo, { trustHeaders: ['x-forwarded-proto'] }),
    'Did you mean "X-Forwarded-Proto"?',
  ],
])('error %#', (step, message) => expect(step).toThrow(message));

test.each(
  Object.entries({ GET: 301, HEAD: 301, POST: 308, PUT: 308, PATCH: 308, DELETE: 308, OPTIONS: 308 }),
)('%s gets a %s', async (method, status) => {
  const response = await withScheme('https', echo)(new Request('http://a.test//b.test/?q=%2F', { method }));
  expect([response.status, response.headers.get('Location')]).toEqual([
    status,
    'https://a.test//b.test/?q=%2F',
  ]);
});

const [PROTO, HOST] = ['X-Forwarded-Proto', 'X-Forwarded-Host'];

test.each([
  ['http://a.test', { [PROTO]: 'HTTPS, http' }, [PROTO], 200],
  ['https://a.test', { [PROTO]: 'http' }, [PROTO], 'https://a.test'],
  ['https://a.test', { [PROTO]: 'http' }, [], 200],
  ['http://a.test', { [PROTO]: 'http', [HOST]: 'b.test' }, [], 'https://a.test'],
  ['http://a.test', { [HOST]: 'localhost' }, [PROTO], 'https://a.test'],
  ['http://a.test', { [PROTO]: 'http', Forwarded: 'proto=https' }, [PROTO], 'https://a.test'],
  ['http://a.test', { Forwarded: 'for=x;Proto="https", proto=http' }, ['Forwarded'], 200],
  ['http://localhost:3000', { Forwarded: 'proto=http;host="b.test:80"' }, ['Forwarded'], 'https://b.test'],
  ['http://localhost:3000', { [HOST]: 'b.test' }, [HOST], 'https://b.test'],
  ['http://localhost:3000', { Host: 'a.test' }, [], 'https://a.test'],
  ['http://localhost:3000', {}, [], 200],
  ['http://a.test', { [HOST]: 'x@b.test/' }, [HOST], 'https://a.test'],
  // Serving these would trust the header, and redirecting them would loop.
  ['http://a.test', { [PROTO]: 'https' }, [], 400],
  ['http://a.test', { Forwarded: 'proto=https' }, [PROTO], 400],
])('%s with %j, trusting %j: %s', async (origin, headers, trustHeaders, expected) => {
  const response = await withScheme(secure, echo, { trustHeaders })(
    new Request(`${origin}/pay/1`, { headers }),
  );
  expect(response.headers.get('Location')?.replace('/pay/1', '') ?? response.status).toBe(expected);
});

test('a real client repeats a POST with its body, and the handler gets its context', async () => {
  const ports = {};
  const handler = withScheme(secureRoutes(routes, demands, { onLocalhost: true, ports }), echo, {
    trustHeaders: [PROTO],
  });
  const plain = await serve((request) => handler(request, 'plain'));
  // This one stands for a proxy that has ended TLS.
  const proxied = await serve(
    (request) => (request.headers.set(PROTO, 'https'), handler(request, 'proxied')),
  );
  ports.http = Number(new URL(plain.origin).port);
  const response = await fetch(`${proxied.origin}/feed/?a=1`, { method: 'POST', body: 'kept' });
  expect(await response.json()).toEqual({ body: 'kept', context: 'plain' });
  expect([proxied.lines(), plain.lines()]).toEqual([['POST /feed/?a=1'], ['POST /feed/?a=1']]);
});
