import { Combobox } from '@base-ui/react/combobox';
import type { ReactElement } from 'react';
import { ListPopup } from '../../shared/popups/list-popup.js';
import { Option, Options } from '../../shared/popups/options.js';
import type { Completion } from './use-completions.js';

interface CompletionListProps {
  id: string;
  label: string;
  /** Holds the text box and its mirror. */
  box: HTMLElement;
  completions: readonly Completion[];
  active: number;
  onPick(completion: Completion): void;
}

const UNDER_WORD: Combobox.Positioner.Props = {
  align: 'start',
  // So that the options' text lines up with the word being completed.
  alignOffset: -13,
  sideOffset: 8,
  collisionPadding: 8,
  collisionAvoidance: { align: 'shift', fallbackAxisSide: 'none' },
};

const reveal = (option: HTMLElement | null): void => option?.scrollIntoView?.({ block: 'nearest' });

/** The text box is no `Combobox.Input`, which would take its role and its Home and End keys, so it says what is active. */
export function CompletionList({
  id,
  label,
  box,
  completions,
  active,
  onPick,
}: CompletionListProps): ReactElement {
  const word = {
    contextElement: box,
    getBoundingClientRect: () =>
      box.querySelector('[data-anchor]')?.getClientRects()[0] ?? box.getBoundingClientRect(),
  };
  return (
    <Combobox.Root open value={null} highlightItemOnHover={false}>
      <ListPopup data-part="completions" container={box} position={{ ...UNDER_WORD, anchor: word }}>
        {/* Other completions start from the top. */}
        <Options key={completions[0]?.text} id={id} aria-label={label} tabIndex={0}>
          {completions.map((completion, index) => (
            <Option
              key={completion.text}
              ref={index === active ? reveal : undefined}
              id={`${id}-${index}`}
              value={completion.text}
              data-kind={completion.kind}
              label={completion.text.trimEnd()}
              hint={completion.hint}
              isActive={index === active}
              onClick={() => onPick(completion)}
            >
              {completion.note}
            </Option>
          ))}
        </Options>
      </ListPopup>
    </Combobox.Root>
  );
}
