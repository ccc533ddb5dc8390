import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build, runnerImport } from 'vite';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Makes a production build of a page in this folder. `inNewPage` runs a function on a fresh load of it. */
export async function openBench(file, flags = []) {
  const { output } = await build({
    logLevel: 'error',
    build: {
      write: false,
      cssCodeSplit: false,
      minify: !process.env.PROFILE,
      rolldownOptions: { input: local(file), output: { format: 'iife' } },
    },
  });
  // After the build, since this sets NODE_ENV to development where it is unset.
  const { launchOptions } = (await runnerImport(local('../support/chromium.ts'))).module;
  const browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, ...flags] });

  async function inNewPage(run) {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    page.on('pageerror', (error) => console.error(error));
    await page.setContent('<!doctype html><html lang="en"><main></main>');
    await page.addStyleTag({ content: String(output.find(({ type }) => type === 'asset').source) });
    await page.addScriptTag({ content: output[0].code });
    const result = await run(page);
    await page.close();
    return result;
  }
  return { browser, inNewPage };
}
