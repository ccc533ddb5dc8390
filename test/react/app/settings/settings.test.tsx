import { renderHook } from '@testing-library/react';
import { ChangelistProvider, readSettings, useMediaUrl, useSettings } from 'changelist';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test } from 'vitest';

afterEach(() => document.body.replaceChildren());

test('with no provider there are no settings', () => {
  expect(renderHook(useSettings).result.current).toEqual({});
});

test('an inner provider adds to an outer one, and inline settings keep their identity', () => {
  const wrapper = ({ children }) => (
    <ChangelistProvider settings={{ A: 1, B: 1 }} errors={[{ handle() {} }]}>
      <ChangelistProvider settings={{ B: 2 }}>{children}</ChangelistProvider>
    </ChangelistProvider>
  );
  const { result, rerender } = renderHook(useSettings, { wrapper });
  const first = result.current;
  rerender();
  expect(first).toEqual({ A: 1, B: 2 });
  expect(result.current).toBe(first);
});

test('a server renders media URLs', () => {
  const Poster = () => useMediaUrl()('films', 'a b.png');
  expect(renderToString(<ChangelistProvider settings={{ MEDIA_URL: '/m' }} children={<Poster />} />)).toBe(
    '/m/films/a%20b.png',
  );
});

test("json_script's element is read, and no other with its id", () => {
  document.body.innerHTML = String.raw`<p id="site-settings">{"NAME": "a comment"}</p>
    <script id="site-settings" type="application/json">{"NAME": "\u003C/script\u003E \u0026 \u00e9"}</script>`;
  expect(readSettings()).toEqual({ NAME: '</script> & é' });
  expect(() => readSettings('config')).toThrow('json_script:"config"');
});
