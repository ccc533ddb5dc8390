import {
  createContext,
  forwardRef,
  useContext,
  type ComponentProps,
  type ComponentType,
  type Ref,
} from 'react';
import { Input } from '../../shared/controls/input.js';

export interface ValueBoxProps extends Omit<ComponentProps<typeof Input>, 'ref'> {
  value: string;
  /** Called with a value that was picked, and not typed. */
  onPick(value: string): void;
}

export interface BoxSlot {
  Box?: ComponentType<ValueBoxProps & { ref?: Ref<HTMLInputElement> }>;
}

/** Set where something suggests values for the editor inside. */
export const Suggesting = /* @__PURE__ */ createContext<BoxSlot>({});

/** The box that a value is typed in. */
export const ValueBox = /* @__PURE__ */ forwardRef<HTMLInputElement, ValueBoxProps>(function ValueBox(
  { onPick, ...props },
  ref,
) {
  const { Box } = useContext(Suggesting);
  return Box ? <Box {...props} ref={ref} onPick={onPick} /> : <Input {...props} ref={ref} />;
});
