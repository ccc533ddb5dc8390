import { useState, type ReactElement, type RefObject } from 'react';
import { Input } from '../../shared/controls/input.js';
import { focusedElement } from '../../shared/primitives/text-box.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import { useSelectOnFocus } from '../../shared/primitives/use-select-on-focus.js';
import type { WidgetProps } from './types.js';

/** What a focused stand-in held when it was replaced. */
export interface Handover {
  typed: string | undefined;
  selection: [start: number | null, end: number | null];
}

interface StandInProps {
  input: RefObject<HTMLInputElement | null>;
  handover: RefObject<Handover | undefined>;
  inputProps: WidgetProps['inputProps'];
  label: string;
  onFocus?(): void;
  /** Text that an input method is composing cannot be handed over. */
  onComposing(isComposing: boolean): void;
}

/** Takes the place of AutoComplete's input while its code is on the way. */
export function StandInInput(props: StandInProps): ReactElement {
  const { input, handover: handoverRef, inputProps, label, onFocus, onComposing } = props;
  const [typed, setTyped] = useState<string>();
  const selecting = useSelectOnFocus(true);
  const latest = useLatest(typed);
  useBeforePaint(() => {
    const element = input.current!;
    // This runs while the element is still in the page.
    return () => {
      handoverRef.current =
        element === focusedElement()
          ? { typed: latest.current, selection: [element.selectionStart, element.selectionEnd] }
          : undefined;
    };
  }, [input, handoverRef, latest]);

  return (
    <span data-part="adder">
      <Input
        isBare
        ref={input}
        data-part="list-input"
        autoComplete="off"
        {...selecting}
        {...inputProps}
        value={typed ?? label}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => {
          selecting.onFocus(event);
          onFocus?.();
        }}
        onBlur={() => setTyped(undefined)}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && typed) event.preventDefault();
        }}
        onCompositionStart={() => onComposing(true)}
        onCompositionEnd={() => onComposing(false)}
      />
    </span>
  );
}
