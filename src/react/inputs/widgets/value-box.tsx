import { createContext, type ComponentProps, type ComponentType, type Ref } from 'react';
import type { Input } from '../../shared/controls/input.js';

export interface ValueBoxProps extends Omit<ComponentProps<typeof Input>, 'ref'> {
  value: string;
  /** Called with a value that was picked, and not typed. */
  onPick?(value: string): void;
}

type Box = ComponentType<ValueBoxProps & { ref?: Ref<HTMLInputElement> }>;

/** The box that a value is typed in, where something suggests values for the editor inside. */
export const ValueBox = createContext<Box | undefined>(undefined);
