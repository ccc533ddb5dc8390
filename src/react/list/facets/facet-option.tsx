import type { ReactElement } from 'react';
import { Checkbox } from '../../shared/controls/checkbox.js';
import type { FacetList } from './use-facet-list.js';
import type { FacetOption as Option } from './use-value-facet.js';

export function FacetOption({ list, option }: { list: FacetList; option: Omit<Option, 'id'> }): ReactElement {
  const { value, label, count, isTicked, isDisabled, toggle } = option;
  const formatted = count?.toLocaleString(list.locale);
  return (
    <label
      data-part="facet-option"
      data-empty={value === null ? '' : undefined}
      data-disabled={isDisabled ? '' : undefined}
    >
      <Checkbox
        aria-label={count === undefined ? label : list.messages.counted(label, count, formatted!)}
        checked={isTicked}
        disabled={isDisabled}
        onChange={toggle}
      />
      <bdi data-part="facet-name">{label}</bdi>
      <span data-part="facet-count">{formatted}</span>
    </label>
  );
}
