import { act, render } from '@testing-library/react';
import { cloneElement, createRef, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

/** What every component promises. `element` is a typical use of it. */
export function testComponentContract(element) {
  test('className, ref and other props reach the root', () => {
    const ref = createRef();
    const { container } = render(cloneElement(element, { ref, className: 'mine', 'data-mine': 'yes' }));
    expect(ref.current).toBe(container.firstElementChild);
    expect(ref.current).toHaveClass('mine');
    expect(ref.current).toHaveAttribute('data-mine', 'yes');
  });

  test('it renders on a server and hydrates in StrictMode without a warning', async () => {
    const app = <StrictMode>{element}</StrictMode>;
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    const served = container.firstElementChild;
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    expect(served).not.toBeNull();
    expect(container.firstElementChild).toBe(served);
    expect(onRecoverableError).not.toHaveBeenCalled();
    act(() => root.unmount());
  });
}
