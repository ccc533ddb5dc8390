import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The first program on PATH that has one of these names. */
export const findProgram = (names: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** The Chromium named by `CHROMIUM` or found on PATH. With neither, Playwright looks for its own. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? findProgram(NAMES),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
};
