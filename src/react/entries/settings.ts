'use client';

export { readSettings } from '../app/settings/read-settings.js';
export { useMediaUrl, useSettings } from '../app/settings/use-settings.js';
