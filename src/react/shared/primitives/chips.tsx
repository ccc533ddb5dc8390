import { useState, type ReactElement } from 'react';
import { Button } from '../controls/button.js';
import { CLOSE } from '../controls/glyphs.js';
import { Icon } from '../controls/icon.js';
import { OWN, useOwnControls } from '../controls/own.js';
import type { ChipMessages } from '../messages.js';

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
  const { Chip: Own } = useOwnControls();
  const [shown, setShown] = useState(BATCH);
  // The last one is shown so that adding is seen to work, and bad ones so that they can be removed.
  const visible = [...values.keys()]
    .filter((i) => i < shown || i === values.length - 1 || isInvalid?.(values[i]!))
    .slice(0, shown * 2);

  function chip(index: number): ReactElement {
    const text = textOf(values[index]!);
    const invalid = isInvalid?.(values[index]!) ?? false;
    const state = { 'data-part': 'chip', 'data-invalid': invalid ? '' : undefined };
    const label = messages.removeValue(text);
    const onClick = (): void => {
      focusInput();
      onRemove(index);
    };
    if (Own) {
      const removeProps = {
        type: 'button',
        'data-part': 'remove-value',
        'aria-label': label,
        disabled,
        onClick,
      } as const;
      return <Own key={index} {...OWN} {...state} label={text} invalid={invalid} removeProps={removeProps} />;
    }
    return (
      <span key={index} {...state}>
        <bdi>{text}</bdi>
        <Button
          part="remove-value"
          icon={<Icon glyph={CLOSE} />}
          label={label}
          disabled={disabled}
          onClick={onClick}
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
