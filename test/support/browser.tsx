import axe from 'axe-core';
import 'changelist/styles.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished } from 'vitest';

/** Renders into the real page for the length of one test. */
export function mount(element) {
  const container = document.body.appendChild(document.createElement('main'));
  container.style.cssText = 'background: Canvas; color: CanvasText; font-family: sans-serif';
  const root = createRoot(container);
  const rerender = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  rerender(element);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  return { container, rerender };
}

export async function expectAccessible(container) {
  // Base UI's focus guards are hidden and focusable by design: they pass focus on at once.
  const { violations } = await axe.run({ include: [container], exclude: ['[data-base-ui-focus-guard]'] });
  expect(
    violations.map(({ id, nodes }) => [id, nodes.map((node) => `${node.html} ${node.failureSummary}`)]),
  ).toEqual([]);
}
