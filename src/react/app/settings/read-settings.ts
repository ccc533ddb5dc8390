import { parseSettings, type SiteSettings } from '../../../core/app/settings/settings.js';
import { quote } from '../../../core/base/text/quote.js';

/** The settings that a Django template wrote with `{{ site_settings|json_script:"site-settings" }}`. */
export function readSettings(id = 'site-settings'): SiteSettings {
  if (typeof document === 'undefined')
    throw new TypeError(
      'readSettings reads the page, and a server has none. Give the provider its settings directly.',
    );
  // Not getElementById: users' content may have an element with the same id.
  const script = Array.from(document.scripts).find(
    (each) => each.id === id && each.type === 'application/json',
  );
  if (!script)
    throw new TypeError(
      `The page has no JSON script ${quote(id)}. Put {{ site_settings|json_script:${quote(id)} }} before the app's script.`,
    );
  return parseSettings(script.text, `The script ${quote(id)}`);
}
