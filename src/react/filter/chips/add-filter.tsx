import type { ReactElement } from 'react';
import type { FilterGroup } from '../../../core/filter/builder/nodes.js';
import { Picker } from '../../shared/popups/picker.js';
import { useBuilder } from '../builder/context.js';
import type { FilterChipsMessages } from './messages.js';
import { useTypedAhead } from './use-typed-ahead.js';

export interface AddFilterProps {
  root: FilterGroup;
  words: FilterChipsMessages;
  /** Called with a new group's id, before focus goes into it. */
  onGroup(id: string): void;
}

const importPopup = (): Promise<typeof import('./add-filter-popup.js')> => import('./add-filter-popup.js');

export function AddFilter(props: AddFilterProps): ReactElement {
  const { messages, isFull } = useBuilder();
  const [typedAhead, typing] = useTypedAhead();
  return (
    <Picker
      {...typing}
      part="add-filter"
      data-home=""
      aria-disabled={isFull || undefined}
      label={props.words.addFilter}
      text={undefined}
      placeholder={props.words.addFilter}
      messages={messages}
      importPopup={importPopup}
      popupProps={{ ...props, typedAhead }}
    />
  );
}
