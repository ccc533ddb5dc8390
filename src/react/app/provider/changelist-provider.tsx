import type { ReactElement, ReactNode } from 'react';
import { DefaultsLayer } from '../../shared/defaults.js';
import { RoutedLink } from '../../shared/router/routed-link.js';
import type { Defaults } from './defaults.js';
import { translator } from './translator.js';

export interface ChangelistProviderProps extends Defaults {
  children?: ReactNode;
}

/** Sets defaults for the components inside it. None needs it, and an inner one adds to an outer one. */
export function ChangelistProvider(props: ChangelistProviderProps): ReactElement {
  return <DefaultsLayer {...props} translator={translator} link={RoutedLink} />;
}

/** The same component, spelt as ChangeList is. */
export const ChangeListProvider: typeof ChangelistProvider = ChangelistProvider;
