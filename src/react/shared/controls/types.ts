import type { ComponentProps, ComponentType } from 'react';

/** The app's own controls, to use in place of the built-in ones. */
export interface Components {
  Button?: ComponentType<ComponentProps<'button'>>;
}
