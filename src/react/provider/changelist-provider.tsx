import { useContext, type ReactElement, type ReactNode } from 'react';
import { useStable } from '../primitives/use-stable.js';
import { DefaultsContext, type Defaults } from './defaults.js';

export interface ChangelistProviderProps extends Defaults {
  children?: ReactNode;
}

/** Sets defaults for the components inside it. None needs it, and an inner one adds to an outer one. */
export function ChangelistProvider({ children, ...defaults }: ChangelistProviderProps): ReactElement {
  const layers = useStable([...useContext(DefaultsContext), defaults]);
  return <DefaultsContext.Provider value={layers}>{children}</DefaultsContext.Provider>;
}
