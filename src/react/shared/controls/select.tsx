import { useState, type ReactElement } from 'react';
import { OWN, useOwnControls } from './own.js';
import type { SelectSlotProps } from './types.js';

interface SelectProps<Option> extends Omit<SelectSlotProps, 'options' | 'value' | 'onChange'> {
  part: string;
  options: readonly Option[];
  /** The chosen option's index. With -1, `placeholder` shows. */
  index: number;
  labelOf(option: Option): string;
  onSelect(option: Option): void;
  /** Renders the other options only once it is reached, which saves much where there are hundreds of selects. */
  isDeferred?: boolean;
}

/** A select over options of any type. It belongs to no form, whose reset would change it unseen. */
export function Select<Option>({
  part,
  options,
  index,
  placeholder,
  labelOf,
  onSelect,
  isDeferred,
  ...props
}: SelectProps<Option>): ReactElement {
  const { Select: Own } = useOwnControls();
  const [isReached, setReached] = useState(false);
  const state = { form: '', 'data-part': part, 'data-empty': index < 0 ? '' : undefined };

  function choose(value: string): void {
    // Some selects report '' when their form is reset.
    if (value in options) onSelect(options[Number(value)]!);
  }

  if (Own) {
    return (
      <Own
        {...OWN}
        {...state}
        {...props}
        options={options.map((option, i) => ({ value: String(i), label: labelOf(option) }))}
        value={index < 0 ? '' : String(index)}
        placeholder={placeholder}
        onChange={choose}
      />
    );
  }

  const reach = isDeferred && !isReached ? () => setReached(true) : undefined;
  return (
    <select
      data-cl-control="select"
      {...state}
      value={index}
      onFocus={reach}
      onPointerDown={reach}
      onChange={(event) => choose(event.target.value)}
      {...props}
    >
      {index < 0 && (
        <option value={-1} disabled>
          {placeholder}
        </option>
      )}
      {options.map(
        (option, i) =>
          (!reach || i === index) && (
            <option key={i} value={i}>
              {labelOf(option)}
            </option>
          ),
      )}
    </select>
  );
}
