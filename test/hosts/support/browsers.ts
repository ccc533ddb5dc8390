import { launch, type LaunchOptions } from 'puppeteer-core';
import { findProgram, launchOptions } from '../../support/chromium';
import type { Page } from './page';
import { openWebKit } from './webkit';

export const BROWSERS = ['chromium', 'firefox', 'webkit'] as const;
export type BrowserName = (typeof BROWSERS)[number];

// Firefox asks nothing of the network by itself.
const OFFLINE = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

const OPTIONS: Record<'chromium' | 'firefox', LaunchOptions> = {
  chromium: {
    executablePath: launchOptions.executablePath,
    // Chromium refuses to start as root with its sandbox.
    args: [...launchOptions.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  },
  firefox: {
    browser: 'firefox',
    executablePath: process.env.FIREFOX ?? findProgram(['firefox-esr', 'firefox']),
    extraPrefsFirefox: OFFLINE,
    // Without it, a release build ignores the settings server above.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  },
};

/** Starts a browser with one page. */
export async function openBrowser(name: BrowserName): Promise<Page> {
  if (name === 'webkit') return openWebKit();
  const defaultViewport = { width: 1100, height: 800 };
  const browser = await launch({ ...OPTIONS[name], defaultViewport, timeout: 120_000 });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    async goto(url) {
      await page.goto(url);
    },
    evaluate: (run, ...args) => page.evaluate(`(${run})(...${JSON.stringify(args)})`) as never,
    async mouse(...steps) {
      for (const step of steps)
        await (typeof step === 'string' ? page.mouse[step]() : page.mouse.move(step.x, step.y));
    },
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
