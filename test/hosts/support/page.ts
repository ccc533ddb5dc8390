export interface Point {
  x: number;
  y: number;
}

export type Key = 'Enter' | 'Escape' | 'Tab' | 'Backspace' | 'ArrowUp' | 'ArrowDown';

/** A window of 1100 by 800 or near it, with real input. It is the same in each browser. */
export interface Page {
  goto(url: string): Promise<void>;
  /** Runs a function in the page. Its arguments and its result are JSON. */
  evaluate<Args extends unknown[], Result>(
    run: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  /** Moves to each point, and presses or lets go of the main button, in turn. */
  mouse(...steps: (Point | 'down' | 'up')[]): Promise<void>;
  press(key: Key): Promise<void>;
  type(text: string): Promise<void>;
  /** A PNG. */
  screenshot(): Promise<Uint8Array>;
  /** Ends the browser. */
  close(): Promise<void>;
}

/** Waits for a match in the page or in an open shadow root, scrolls to it, and gives its centre. */
export function centreOf(page: Page, selector: string, index = 0): Promise<Point> {
  return page.evaluate(
    async (selector, index) => {
      const find = (root: ParentNode): Element[] => [
        ...root.querySelectorAll(selector),
        ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? find(shadowRoot) : [])),
      ];
      for (const end = Date.now() + 15_000; !find(document)[index]?.checkVisibility();) {
        if (Date.now() > end) throw new Error(`Nothing visible matches ${selector} at ${index}.`);
        await new Promise((resolve) => setTimeout(resolve, 25));
      }
      // A popup is placed a frame after it appears.
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const element = find(document)[index]!;
      // At the window's very edge, WebKit's scroll bar would take the click.
      const isBelow = element.getBoundingClientRect().bottom > innerHeight;
      element.scrollIntoView({ block: isBelow ? 'center' : 'nearest', behavior: 'instant' });
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    },
    selector,
    index,
  );
}

export async function click(page: Page, selector: string, index = 0): Promise<void> {
  await page.mouse(await centreOf(page, selector, index), 'down', 'up');
}

/** Calls one of the functions that a page has put in `window.host`. */
export function callHost<Result = number>(page: Page, name: string, ...args: unknown[]): Promise<Result> {
  type Host = Record<string, (...args: unknown[]) => Result>;
  return page.evaluate((name, args) => (window as never as { host: Host }).host[name]!(...args), name, args);
}
