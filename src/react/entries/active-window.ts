'use client';

export {
  useActiveWindow,
  type ActiveWindowState,
  type UseActiveWindowOptions,
} from '../filter/active-window/use-active-window.js';
