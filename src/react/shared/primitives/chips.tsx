import { useState, type ReactElement } from 'react';
import { Button } from '../controls/button.js';
import { CLOSE } from '../controls/glyphs.js';

export interface ChipMessages {
  removeValue(value: string): string;
  moreValues(count: number): string;
  valueCount(count: number): string;
}

export const chipMessages: ChipMessages = {
  removeValue: (value) => `Remove ${value}`,
  moreValues: (count) => `${count} more`,
  valueCount: (count) => (count === 1 ? '1 value' : `${count} values`),
};

interface ChipsProps<Value> {
  values: readonly Value[];
  textOf(value: Value): string;
  isInvalid?(value: Value): boolean;
  disabled?: boolean;
  messages: ChipMessages;
  onRemove(index: number): void;
  /** Moves focus off a button that is about to go. */
  focusInput(): void;
}

const BATCH = 30;

/** Values with a button each to remove them. A long list shows its start, and the rest on request. */
export function Chips<Value>(props: ChipsProps<Value>): ReactElement {
  const { values, textOf, isInvalid, disabled, messages, onRemove, focusInput } = props;
  const [shown, setShown] = useState(BATCH);
  // The last one is shown so that adding is seen to work, and bad ones so that they can be removed.
  const visible = [...values.keys()]
    .filter((i) => i < shown || i === values.length - 1 || isInvalid?.(values[i]!))
    .slice(0, shown * 2);

  function chip(index: number): ReactElement {
    const text = textOf(values[index]!);
    return (
      <span key={index} data-part="chip" data-invalid={isInvalid?.(values[index]!) ? '' : undefined}>
        <bdi>{text}</bdi>
        <Button
          part="remove-value"
          icon={CLOSE}
          label={messages.removeValue(text)}
          disabled={disabled}
          onClick={() => {
            focusInput();
            onRemove(index);
          }}
        />
      </span>
    );
  }

  return (
    <>
      {visible.map(chip)}
      {visible.length < values.length && (
        <Button
          part="more-values"
          onClick={() => {
            focusInput();
            setShown(shown * 4);
          }}
        >
          {messages.moreValues(values.length - visible.length)}
        </Button>
      )}
    </>
  );
}
