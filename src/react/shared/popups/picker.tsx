import { useState, type ComponentPropsWithoutRef, type ReactElement } from 'react';
import { Button } from '../controls/button.js';
import { useLazyModule, usePrefetchWhenNear } from '../primitives/use-lazy-module.js';
import type { PickerList, PickerOption } from './types.js';

// The popup is most of a picker's weight.
const importPopup = (): Promise<typeof import('./picker-popup.js')> => import('./picker-popup.js');

interface PickerProps<Option extends PickerOption> extends Omit<
  ComponentPropsWithoutRef<'button'>,
  'children'
> {
  part: string;
  /** What is chosen, or undefined to show `placeholder`. */
  text: string | undefined;
  placeholder: string;
  list: PickerList<Option>;
  onOpen?(): void;
}

/** A plain button that opens a searchable list. */
export function Picker<Option extends PickerOption>({
  part,
  text,
  placeholder,
  list,
  onOpen,
  onPaste,
  ...props
}: PickerProps<Option>): ReactElement {
  const [anchor, setAnchor] = useState<HTMLButtonElement>();
  const { module: popup, hasFailed, load } = useLazyModule(importPopup);
  const near = usePrefetchWhenNear(importPopup);

  function open(button: HTMLButtonElement): void {
    onOpen?.();
    load();
    setAnchor(button);
  }

  return (
    <span ref={near} data-cl-picker="" onPaste={onPaste}>
      <Button
        variant="select"
        part={part}
        data-empty={text === undefined ? '' : undefined}
        aria-haspopup="dialog"
        aria-expanded={Boolean(anchor && popup)}
        {...props}
        aria-label={
          text === undefined && placeholder === list.label
            ? undefined
            : `${list.label}: ${text ?? placeholder}`
        }
        onClick={(event) => (anchor && !hasFailed ? setAnchor(undefined) : open(event.currentTarget))}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
          event.preventDefault();
          open(event.currentTarget);
        }}
      >
        <span>{text ?? placeholder}</span>
      </Button>
      {anchor && popup && (
        <popup.PickerPopup {...list} anchor={anchor} onClose={() => setAnchor(undefined)} />
      )}
      {hasFailed && <span role="alert">{list.messages.pickerFailed}</span>}
    </span>
  );
}
