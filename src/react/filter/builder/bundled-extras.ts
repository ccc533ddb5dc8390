import type { Extras } from './context.js';
import * as extras from './extras.js';

/** Outside a browser there is nothing to save, so an app's tests need not wait. See `browser` in package.json. */
export const bundledExtras: Extras | undefined = extras;
