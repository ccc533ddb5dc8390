import type { Extras } from './context.js';

export const bundledExtras: Extras | undefined = undefined;
