import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import tailwind4 from '@tailwindcss/vite';
import { parse } from 'postcss';
import tailwind3 from 'tailwindcss-3';
import { build, type InlineConfig } from 'vite';

const installed = (path: string): string =>
  fileURLToPath(new URL(`../../../node_modules/${path}`, import.meta.url));

const CLASSES = 'mt-12 my-12 p-12 px-12 py-12 hidden border border-4 bg-black text-white';

/** Each host's CSS, and what its apps add to their build. */
export const HOSTS: Record<string, { css: string; config?: () => InlineConfig }> = {
  'tailwind-3': {
    css: ['base', 'components', 'utilities']
      .map((part) => `@import '${installed(`tailwindcss-3/${part}.css`)}';`)
      .join(''),
    config: () => ({ css: { postcss: { plugins: [tailwind3({ content: [{ raw: CLASSES }] })] } } }),
  },
  'tailwind-4': {
    // The rule in `base` is the one that shadcn/ui adds.
    css: `@import '${installed('tailwindcss/index.css')}' source(none); @source inline('${CLASSES}');
      @layer base { * { border-color: #ddd; outline-color: #aaa } }`,
    config: () => ({ plugins: [tailwind4()] }),
  },
  bootstrap: { css: `@import '${installed('bootstrap/dist/css/bootstrap.css')}';` },
  // As in a new Next.js app.
  'star-reset': { css: '* { box-sizing: border-box; margin: 0; padding: 0 } a { color: inherit }' },
};

const [OURS, THEIRS] = ["import './changelist.css';", "import './host.css';"];

/** The ways in which an app brings the two together, each with a minifier. */
const SET_UPS = {
  first: { file: 'entry.js', text: THEIRS + OURS, cssMinify: 'lightningcss' },
  second: { file: 'entry.js', text: OURS + THEIRS, cssMinify: 'lightningcss' },
  'first-in-one-file': { file: 'entry.css', text: `@${THEIRS}@${OURS}`, cssMinify: 'esbuild' },
  'second-in-one-file': { file: 'entry.css', text: `@${OURS}@${THEIRS}`, cssMinify: 'esbuild' },
} as const;

/** Such as `bootstrap.second`, where Bootstrap comes after the library. */
export const SHEETS = Object.keys(HOSTS).flatMap((host) =>
  Object.keys(SET_UPS).map((way) => `${host}.${way}`),
);

async function compile(config: InlineConfig): Promise<string> {
  const { output } = (await build({
    logLevel: 'error',
    ...config,
    build: { ...config.build, write: false },
  })) as {
    output: { fileName: string; source?: string }[];
  };
  return output.find(({ fileName }) => fileName.endsWith('.css'))!.source!;
}

/**
 * Writes the published sheet as `changelist.css`, its main layer alone as `unguarded.css`, each host's CSS as
 * `<host>.alone.css`, and each of SHEETS.
 */
export async function buildSheets(folder: string): Promise<void> {
  const published = await compile({});
  await writeFile(join(folder, 'changelist.css'), published);
  const layer = parse(published).nodes.filter(
    (node) => node.type === 'atrule' && node.params === 'changelist',
  );
  await writeFile(join(folder, 'unguarded.css'), layer.join(''));
  for (const [host, { css, config }] of Object.entries(HOSTS)) {
    const root = join(folder, host);
    await mkdir(root);
    await writeFile(join(root, 'changelist.css'), published);
    await writeFile(join(root, 'host.css'), css);
    const alone = { file: 'entry.js', text: THEIRS, cssMinify: true };
    for (const [way, { file, text, cssMinify }] of Object.entries({ ...SET_UPS, alone })) {
      const input = join(root, file);
      await writeFile(input, text);
      const options = { cssMinify, rolldownOptions: { input } };
      const sheet = await compile({ ...config?.(), root, configFile: false, build: options });
      await writeFile(join(folder, `${host}.${way}.css`), sheet);
    }
  }
}
