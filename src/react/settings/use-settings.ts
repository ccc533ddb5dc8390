import { useContext, useMemo } from 'react';
import { createMediaUrl, type MediaUrl } from '../../core/settings/media-url.js';
import { mergeSettings, type SiteSettings } from '../../core/settings/settings.js';
import { useStable } from '../primitives/use-stable.js';
import { DefaultsContext } from '../provider/defaults.js';

/** The providers' `settings`, inner over outer. With none it is an empty object. */
export function useSettings(): Readonly<SiteSettings> {
  const layers = useStable(useContext(DefaultsContext).map((layer) => layer.settings));
  return useMemo(() => mergeSettings(layers), [layers]);
}

/** `mediaUrl(app, path)`, by the providers' `MEDIA_URL` and `APP_MEDIA_URLS`. */
export function useMediaUrl(): MediaUrl {
  const settings = useSettings();
  return useMemo(() => createMediaUrl(settings), [settings]);
}
