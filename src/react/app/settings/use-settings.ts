import { useMemo } from 'react';
import { createMediaUrl, type MediaUrl } from '../../../core/app/settings/media-url.js';
import { mergeSettings, type SiteSettings } from '../../../core/app/settings/settings.js';
import { useProvided } from '../../shared/defaults.js';
import { useStable } from '../../shared/primitives/use-stable.js';

/** The providers' `settings`, inner over outer. With none it is an empty object. */
export function useSettings(): Readonly<SiteSettings> {
  const layers = useStable(useProvided<Partial<SiteSettings>>('settings'));
  return useMemo(() => mergeSettings(layers), [layers]);
}

/** `mediaUrl(app, path)`, by the providers' `MEDIA_URL` and `APP_MEDIA_URLS`. */
export function useMediaUrl(): MediaUrl {
  const settings = useSettings();
  return useMemo(() => createMediaUrl(settings), [settings]);
}
