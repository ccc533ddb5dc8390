import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { vi } from 'vitest';
import type { Key, Page } from './page';

const KEYS: Record<Key, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
};

const DOUBLE_CLICK_MS = 600;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's MiniBrowser on a virtual display, driven over WebDriver. */
export async function openWebKit(): Promise<Page> {
  const port = await freePort();
  const display = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24'];
  const command = ['dbus-run-session', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // A process group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', [...display, ...command], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1', GTK_THEME: 'Adwaita' },
  });
  await once(driver, 'spawn');
  const stop = (): void => {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid!);
  };
  process.on('exit', stop);

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(100_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000, interval: 100 });
    // With no options, the driver starts its own MiniBrowser with --automation.
    const alwaysMatch = { timeouts: { script: 120_000 } };
    session = `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
    await send('POST', `${session}/window/rect`, { width: 1100, height: 840 });
  } catch (error) {
    stop();
    throw error;
  }

  const act = (type: 'key' | 'pointer', actions: object[]) =>
    send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const strokes = (value: string) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));

  let lastPress = 0;

  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (run, ...args) =>
      send('POST', `${session}/execute/sync`, { script: `return (${run})(...arguments)`, args }),
    async mouse(...steps) {
      // WebKit takes a press soon after another for a double click, which the other drivers never do.
      if (steps.includes('down')) await sleep(Math.max(0, lastPress + DOUBLE_CLICK_MS - Date.now()));
      await act(
        'pointer',
        steps.map((step) =>
          typeof step === 'string'
            ? { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }
            : { type: 'pointerMove', ...step },
        ),
      );
      if (steps.includes('down')) lastPress = Date.now();
    },
    press: (key) => act('key', strokes(KEYS[key])),
    type: (text) => act('key', [...text].flatMap(strokes)),
    async screenshot() {
      // The driver waits for a new frame, which a still page never paints.
      const script = `document.documentElement.animate({ backgroundPositionX: ['0', '1px'] }, 3000)`;
      await send('POST', `${session}/execute/sync`, { script, args: [] });
      return Buffer.from(await send('GET', `${session}/screenshot`), 'base64');
    },
    close: () => send('DELETE', session).finally(stop),
  };
}
