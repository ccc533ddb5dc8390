import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import { Input } from '../../shared/controls/input.js';

interface NameInputProps extends Omit<ComponentPropsWithoutRef<'input'>, 'onChange'> {
  onChange(name: string): void;
  onEnter(): void;
}

/** A text box that belongs to no form, since it may sit inside the app's. */
export function NameInput({ onChange, onEnter, ...props }: NameInputProps): ReactElement {
  return (
    <Input
      form=""
      dir="auto"
      autoComplete="off"
      enterKeyHint="done"
      {...props}
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        // A held key would go on to confirm whatever comes next.
        if (!event.repeat) onEnter();
      }}
    />
  );
}
