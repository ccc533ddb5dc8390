import { useCallback, useState } from 'react';
import { fetched, useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import { bundledExtras } from './bundled-extras.js';
import type { Extras } from './context.js';

export const importExtras = (): Promise<Extras> => import('./extras.js');

/** For an event, which cannot wait. They were asked for when the pointer or the focus came near. */
export const extrasAtHand = (): Extras | undefined => bundledExtras ?? fetched(importExtras);

/** The extras once `load` has been called. A server's markup is without them, as a browser's first render is. */
export function useLazyExtras(): { extras: Extras | undefined; hasFailed: boolean; load(): void } {
  const lazy = useLazyModule(importExtras);
  const [bundled, setBundled] = useState<Extras>();
  const takeBundled = useCallback(() => setBundled(bundledExtras), []);
  return {
    extras: bundled ?? lazy.module,
    hasFailed: lazy.hasFailed,
    load: bundledExtras ? takeBundled : lazy.load,
  };
}
