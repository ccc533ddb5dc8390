import { useMemo, type ClipboardEvent, type ReactElement } from 'react';
import { identity } from '../../../core/backends/describe/choices.js';
import type { ScalarType } from '../../../core/base/values/value-types.js';
import { isRejected } from '../../../core/filter/input/entry.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import type { Choice } from '../../../core/spec/schema/types.js';
import { Select } from '../../shared/controls/select.js';
import { Picker } from '../../shared/popups/picker.js';
import type { ListProps } from './list-editor.js';
import type { EditorProps } from './text-editor.js';

export interface WithChoicesPopup {
  /** Each host has its own, as "Lazy chunks" in docs/architecture.md explains. */
  importChoices(): Promise<typeof import('./choices-popup.js')>;
}

const NAMED = 3;

const keyOf = (value: Scalar, type: ScalarType): string => String(identity(value, type));

export function BooleanEditor({ value, onChange, inputProps, messages }: EditorProps): ReactElement {
  return (
    <Select
      part="input"
      options={[true, false]}
      index={value === undefined ? -1 : identity(value, 'boolean') ? 0 : 1}
      placeholder={messages.choose}
      labelOf={(option) => (option ? messages.yes : messages.no)}
      onSelect={onChange}
      {...inputProps}
    />
  );
}

interface ChoicesProps extends Omit<ListProps, 'choices'>, WithChoicesPopup {
  choices: readonly Choice[];
  multiple: boolean;
  onPaste?(event: ClipboardEvent): void;
}

/** Picks one choice or several. A loaded value or pasted cell that is no choice is listed too, as itself. */
export function ChoicesEditor(props: ChoicesProps): ReactElement {
  const { values, onChange, choices, multiple, type, inputProps, messages } = props;
  const listed = useMemo(
    () => choices.map((choice) => ({ ...choice, key: keyOf(choice.value, type) })),
    [choices, type],
  );
  const byKey = useMemo(() => new Map(listed.map((option) => [option.key, option])), [listed]);
  const chosen = values
    .filter((entry) => entry !== undefined)
    .map((value) => {
      if (isRejected(value)) return { key: `rejected:${value.text}`, value, label: value.text };
      const key = keyOf(value, type);
      return { key, value, label: byKey.get(key)?.label ?? (String(value) || messages.blankValue) };
    });
  const labels = chosen.slice(0, NAMED).map((option) => option.label);
  if (chosen.length > NAMED) labels.push(messages.moreValues(chosen.length - NAMED));

  return (
    <Picker
      part="input"
      text={chosen.length ? messages.joinValues!(labels) : undefined}
      placeholder={messages.choose}
      disabled={inputProps.disabled}
      aria-describedby={inputProps['aria-describedby']}
      onPaste={props.onPaste}
      label={inputProps['aria-label'] ?? messages.choose}
      messages={messages}
      importPopup={props.importChoices}
      popupProps={{ listed, chosen, multiple, onChange }}
    />
  );
}
