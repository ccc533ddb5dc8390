import type { ReactNode } from 'react';
import { useIsActive, type ActiveOptions } from './use-is-active.js';

export interface IfActiveProps extends ActiveOptions {
  children?: ReactNode;
  /** Shown where it is not active. */
  fallback?: ReactNode;
}

/** Shows any content where a link would be active. It adds no element of its own. */
export function IfActive({ children, fallback, ...options }: IfActiveProps): ReactNode {
  return useIsActive(options) ? children : fallback;
}
