import { useState, type ComponentPropsWithoutRef, type ComponentType, type ReactElement } from 'react';
import { Button } from '../controls/button.js';
import { useLazyModule, usePrefetchWhenNear } from '../primitives/use-lazy-module.js';
import type { OpenPicker, PickerMessages } from './types.js';

interface PickerProps<PopupProps> extends Omit<ComponentPropsWithoutRef<'button'>, 'children'> {
  part: string;
  /** What is being picked. */
  label: string;
  /** What is chosen, or undefined to show `placeholder`. */
  text: string | undefined;
  placeholder: string;
  messages: PickerMessages;
  /** The popup and the making of its list are most of a picker's weight. Define this outside any component. */
  importPopup(): Promise<{ Popup: ComponentType<NoInfer<PopupProps> & { picker: OpenPicker }> }>;
  popupProps: PopupProps;
}

/** A plain button that opens a searchable list. */
export function Picker<PopupProps>({
  part,
  label,
  text,
  placeholder,
  messages,
  importPopup,
  popupProps,
  onPaste,
  ...props
}: PickerProps<PopupProps>): ReactElement {
  const [anchor, setAnchor] = useState<HTMLButtonElement>();
  const { module, hasFailed, load } = useLazyModule(importPopup);
  const near = usePrefetchWhenNear(importPopup);

  function open(button: HTMLButtonElement): void {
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
        aria-expanded={Boolean(anchor && module)}
        {...props}
        aria-label={
          text === undefined && placeholder === label ? undefined : `${label}: ${text ?? placeholder}`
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
      {anchor && module && (
        <module.Popup
          {...popupProps}
          picker={{ anchor, label, messages, onClose: () => setAnchor(undefined) }}
        />
      )}
      {hasFailed && <span role="alert">{messages.pickerFailed}</span>}
    </span>
  );
}
