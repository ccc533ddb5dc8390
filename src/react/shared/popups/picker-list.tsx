import { Combobox } from '@base-ui/react/combobox';
import type { ReactElement } from 'react';
import { Input } from '../controls/input.js';
import type { PickerSlotOption, PickerSlotProps } from '../controls/types.js';
import { OptionRow, Options } from './options.js';
import type { PickerOption } from './types.js';

export interface PickerListProps extends PickerSlotProps {
  options: readonly (PickerSlotOption & Pick<PickerOption, 'leads' | 'group'>)[];
  /** How many match, of which `options` are the first. */
  count: number;
}

/** The built-in search box and list of a picker. */
export function PickerList(props: PickerListProps): ReactElement {
  const { label, options, count, multiple, query, onQueryChange, onPick, inputProps } = props;
  const selected = options.filter((option) => option.selected).map((option) => option.value);
  const rowsOf = (heading: string | undefined): ReactElement[] =>
    options.flatMap(({ value, content, leads, group }, index) =>
      group === heading ? (
        <OptionRow
          key={value}
          value={value}
          index={index}
          data-leads={leads}
          aria-setsize={count}
          aria-posinset={index + 1}
          onClick={() => onPick(value)}
        >
          {content}
        </OptionRow>
      ) : (
        []
      ),
    );
  const headings = new Set(options.flatMap(({ group }) => group ?? []));
  return (
    <Combobox.Root<string, boolean>
      inline
      open
      autoHighlight
      multiple={multiple}
      items={options.map((option) => option.value)}
      filter={null}
      value={multiple ? selected : (selected[0] ?? null)}
      inputValue={query}
      onInputValueChange={(text, { reason }) => {
        if (reason === 'input-change') onQueryChange(text);
      }}
    >
      <Combobox.Input {...inputProps} render={<Input isBare />} />
      <Options aria-label={label}>
        {rowsOf(undefined)}
        {Array.from(headings, (heading) => (
          <div key={heading} role="group" aria-label={heading}>
            <div aria-hidden data-part="option-group">
              {heading}
            </div>
            {rowsOf(heading)}
          </div>
        ))}
      </Options>
    </Combobox.Root>
  );
}
