import { quote } from '../../base/text/quote.js';
import type { SiteSettings } from './settings.js';

/** The URL of an app's file, or with null of one right under `MEDIA_URL`. `path` is a file's name, not yet encoded. */
export type MediaUrl = (app: string | null, path: string) => string;

function encodeFile(path: string): string {
  if (typeof path !== 'string' || /\p{Cs}/u.test(path))
    throw new TypeError(`${quote(path)} is not a file's path.`);
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(path))
    throw new TypeError(`${quote(path)} is a URL already. Use it as it is.`);
  const names = path.replace(/^[/\\]+/, '').split(/[/\\]/);
  if (names.includes('..'))
    throw new TypeError(`${quote(path)} would lead out of the media folder. Take out "..".`);
  return names.map(encodeURIComponent).join('/');
}

/** Makes `mediaUrl(app, path)`: under the app's own base URL, or else under `MEDIA_URL` and the app's name. */
export function createMediaUrl({
  MEDIA_URL,
  APP_MEDIA_URLS,
}: Pick<SiteSettings, 'MEDIA_URL' | 'APP_MEDIA_URLS'>): MediaUrl {
  const bases = new Map(Object.entries(APP_MEDIA_URLS ?? {}));
  return (app, path) => {
    const own = app === null ? undefined : bases.get(app);
    const base = own || MEDIA_URL;
    if (!base || typeof base !== 'string')
      throw new TypeError(
        `There is no base URL for ${quote(path)}. Set MEDIA_URL${app ? `, or ${quote(app)} in APP_MEDIA_URLS` : ''}.`,
      );
    const folder = own || app === null ? '' : encodeFile(app);
    const file = (folder && `${folder}/`) + encodeFile(path);
    // A CDN's base may end in a token or a version.
    return base.replace(/\/?(?=[?#]|$)/, () => `/${file}`);
  };
}
