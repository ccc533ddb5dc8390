import { Combobox } from '@base-ui/react/combobox';
import type { ReactElement } from 'react';
import type { SuggestedValue } from '../../../core/server/values/choice-counts.js';
import { ListPopup } from '../../shared/popups/list-popup.js';
import { Option, Options } from '../../shared/popups/options.js';
import { ValueCount } from '../insights/badges.js';

interface ValueListProps {
  id: string;
  label: string | undefined;
  input: HTMLInputElement;
  values: readonly SuggestedValue[];
  isStale: boolean;
  active: number;
  onPick(value: string): void;
}

const reveal = (option: HTMLElement | null): void => option?.scrollIntoView?.({ block: 'nearest' });

/** The list under a SuggestingBox, which keeps the focus and says what is active. */
export function ValueList({
  id,
  label,
  input,
  values,
  isStale,
  active,
  onPick,
}: ValueListProps): ReactElement {
  // A list's chips share the frame, and must stay in view.
  const frame = input.closest('[data-cl-control]') ?? input;
  return (
    <Combobox.Root open value={null} highlightItemOnHover={false}>
      <ListPopup
        data-part="values"
        container={input.parentElement}
        position={{ anchor: frame, align: 'start' }}
      >
        {/* Other values start from the top. */}
        <Options key={values[0]?.value} id={id} aria-label={label} aria-busy={isStale} tabIndex={0}>
          {values.map(({ value, count }, index) => (
            <Option
              key={value}
              ref={index === active ? reveal : undefined}
              id={`${id}-${index}`}
              value={value}
              label={<bdi>{value}</bdi>}
              isActive={index === active}
              onClick={() => onPick(value)}
            >
              <ValueCount count={count} isStale={isStale} />
            </Option>
          ))}
        </Options>
      </ListPopup>
    </Combobox.Root>
  );
}
