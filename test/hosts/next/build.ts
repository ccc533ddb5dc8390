import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installApp, type InstalledApp } from '../../support/installed-app';

export const installSite = (): InstalledApp => installApp(join(import.meta.dirname, 'site'));

/** The code of each script that a prerendered page loads at first, by its file's name. */
export function scriptsOf({ folder }: InstalledApp, page: string): Map<string, string> {
  const html = readFileSync(join(folder, `.next/server/app/${page}.html`), 'utf8');
  const files = html.match(/static\/chunks\/[^"\\]+\.js/g) ?? [];
  return new Map(files.map((file) => [file, readFileSync(join(folder, '.next', file), 'utf8')]));
}
