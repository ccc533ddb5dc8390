import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const checkout = join(import.meta.dirname, '../..');

// Without what npm and Vitest set for this run, as in a user's own shell.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache))|VITEST|NODE_ENV)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

export function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export interface InstalledApp {
  folder: string;
  write(path: string, text: string): void;
  remove(): void;
}

/** A copy of an app outside the checkout, with its dependencies and the tarball of the last `npm run build`. */
export function installApp(source: string): InstalledApp {
  const folder = mkdtempSync(join(tmpdir(), 'changelist-'));
  cpSync(source, folder, { recursive: true });
  const tarball = run(checkout, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder).trim();
  run(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    `./${tarball.split('\n').at(-1)}`,
  );
  return {
    folder,
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** The code on a page of the manual whose first line names its file, as `// app/layout.tsx` does. */
export function fileInManual(page: string, path: string): string {
  const text = readFileSync(join(checkout, 'docs', page), 'utf8');
  const code = [...text.matchAll(/```\w+\n([^]*?)```/g)].find(([, block]) =>
    block.startsWith(`// ${path}\n`),
  );
  if (!code) throw new Error(`docs/${page} does not show ${path}.`);
  return code[1];
}
