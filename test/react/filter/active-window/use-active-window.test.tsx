import { act, renderHook } from '@testing-library/react';
import { useActiveWindow } from 'changelist';
import { compileSpec } from 'changelist/core';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';

const START = Date.UTC(2024, 0, 1, 12);
const HOUR = 3_600_000;
const schema = { starts: { type: 'datetime' }, ends: { type: 'datetime' }, last: { type: 'date' } };
const at = (offset) => new Date(START + offset).toISOString();
const pass = (ms) => act(() => vi.advanceTimersByTime(ms));

function useActive(options) {
  const { spec, now } = useActiveWindow({ from: 'starts', to: 'ends', schema: { ...schema }, ...options });
  return {
    spec,
    now,
    count: options.rows?.filter(compileSpec(spec, { schema, timeZone: options.timeZone })).length,
  };
}

const watch = (initialProps) => renderHook(useActive, { initialProps, wrapper: StrictMode });

beforeEach(() => void vi.useFakeTimers({ now: START }));

test('it updates at each boundary, and only then', () => {
  const { result, rerender, unmount } = watch({ rows: [{ starts: at(HOUR), ends: at(2 * HOUR) }] });
  const { spec } = result.current;
  pass(HOUR - 1);
  rerender({ rows: [{ starts: at(HOUR), ends: at(2 * HOUR) }] });
  expect(result.current.spec).toBe(spec);
  expect(result.current.count).toBe(0);
  pass(1);
  expect(result.current.count).toBe(1);
  pass(HOUR);
  expect(result.current.count).toBe(0);
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test('a boundary past the longest timer neither fires early nor is missed', () => {
  const { result } = watch({ rows: [{ ends: at(2 ** 31 + 5) }, { ends: '9999-12-31T23:59:59Z' }] });
  pass(2 ** 31 + 4);
  expect(result.current).toMatchObject({ now: START, count: 2 });
  pass(1);
  expect(result.current.count).toBe(1);
});

test.each([
  [
    'as the page is shown',
    () => act(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))),
  ],
  ['within 15 seconds, with no event', () => pass(15_000)],
])('after a sleep, in which timers stood still, it catches up %s', (_, wake) => {
  const { result } = watch({ rows: [{ ends: at(HOUR) }] });
  vi.setSystemTime(START + 8 * HOUR);
  wake();
  expect(result.current.count).toBe(0);
});

test('it follows a clock that is set back, and rows that come after their boundary', () => {
  const { result, rerender } = watch({ rows: [] });
  pass(HOUR);
  rerender({ rows: [{ starts: at(1000) }] });
  expect(result.current.count).toBe(1);
  vi.setSystemTime(START - HOUR);
  pass(15_000);
  expect(result.current.count).toBe(0);
});

test('a date ends with its day, in the time zone', () => {
  const { result } = watch({ to: 'last', rows: [{ last: '2024-01-01' }], timeZone: 'Asia/Tokyo' });
  pass(3 * HOUR - 1);
  expect(result.current.count).toBe(1);
  pass(1);
  expect(result.current.count).toBe(0);
});

test.each([
  [{}, 60_000],
  [{ maxAge: HOUR }, HOUR],
  [{ rows: [], maxAge: 500 }, 500],
  [{ from: undefined, to: 'last' }, 12 * HOUR],
])('with %j it updates after %i ms', (options, wait) => {
  const { result } = watch(options);
  pass(wait - 1);
  expect(result.current.now).toBe(START);
  pass(1);
  expect(result.current.now).toBe(START + wait);
});

test.each([
  [undefined, '0'],
  [START, '2'],
])('with serverNow %s, it hydrates after a boundary without a warning', async (serverNow, served) => {
  const rows = [{ ends: at(HOUR) }, {}];
  const App = () => <p>{useActive({ rows, serverNow }).count}</p>;
  const container = document.createElement('div');
  container.innerHTML = renderToString(<App />);
  expect(container).toHaveTextContent(served);
  vi.setSystemTime(START + 2 * HOUR);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, <App />, { onRecoverableError }));
  expect(container).toHaveTextContent('1');
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
});
