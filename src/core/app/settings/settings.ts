import { mergeDefined } from '../../base/data/merge-defined.js';
import { quote } from '../../base/text/quote.js';

/** The settings that a page exposes. Add your own by declaring this interface again in `changelist/core`. */
export interface SiteSettings {
  /** The base URL of media files. */
  MEDIA_URL?: string;
  /** Base URLs by app, for apps whose files are not in a folder of their name under `MEDIA_URL`. */
  APP_MEDIA_URLS?: Readonly<Record<string, string>>;
}

/** Reads settings from JSON. `source` starts the message of an error. */
export function parseSettings(json: string, source: string): SiteSettings {
  let settings: unknown;
  try {
    settings = JSON.parse(json);
  } catch (cause) {
    throw new SyntaxError(`${source} does not hold JSON. Write it with Django's json_script filter.`, {
      cause,
    });
  }
  if (typeof settings === 'object' && settings !== null && !Array.isArray(settings))
    return settings as SiteSettings;
  // Django renders a variable that the context lacks as "".
  const advice =
    settings === '' ? 'Is the variable in the context?' : 'Give json_script a dict, not JSON text or a list.';
  throw new TypeError(`${source} holds ${quote(settings)}, and not an object of settings. ${advice}`);
}

/** Later settings replace earlier ones, name by name, and the apps' base URLs app by app. */
export function mergeSettings(layers: readonly (Partial<SiteSettings> | undefined)[]): SiteSettings {
  const apps = layers.map((layer) => layer?.APP_MEDIA_URLS).filter(Boolean);
  return mergeDefined(...layers, apps.length > 1 ? { APP_MEDIA_URLS: mergeDefined(...apps) } : undefined);
}
