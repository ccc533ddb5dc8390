import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The text of every file under a folder whose name fits a pattern. */
export const textUnder = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('\n');

const PATTERNS = {
  roots: /data-cl=['"]([\w-]+)['"]/g,
  parts: /\bpart=['"]([\w-]+)['"]/g,
  variables: /(--cl-[\w-]*\w)/g,
};

/** The names that a checkout's source spells out, added to `known`, which also holds those that it computes. */
export function styleNamesIn(checkout, known = {}) {
  const text = textUnder(join(checkout, 'src'), /\.(tsx?|css)$/);
  return Object.fromEntries(
    Object.entries(PATTERNS).map(([kind, pattern]) => {
      const found = Array.from(text.matchAll(pattern), ([, name]) => name);
      return [kind, [...new Set([...(known[kind] ?? []), ...found])].sort()];
    }),
  );
}
