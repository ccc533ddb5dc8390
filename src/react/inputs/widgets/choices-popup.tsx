import type { ReactElement } from 'react';
import type { Entry } from '../../../core/filter/input/entry.js';
import { searchLabels } from '../../../core/search/rank.js';
import { PickerPopup } from '../../shared/popups/picker-popup.js';
import type { OpenPicker, PickerOption } from '../../shared/popups/types.js';
import { ChoiceNote } from './choice-note.js';

interface Option extends PickerOption {
  value: Exclude<Entry, undefined>;
}

interface ChoicesPopupProps {
  picker: OpenPicker;
  listed: readonly Option[];
  chosen: readonly Option[];
  multiple: boolean;
  onChange(values: readonly Entry[]): void;
}

/** The list that a ChoicesEditor opens. What is chosen and is no choice comes first. */
export function Popup({ picker, listed, chosen, multiple, onChange }: ChoicesPopupProps): ReactElement {
  const strays = new Map(chosen.map((option) => [option.key, option]));
  for (const { key } of listed) strays.delete(key);

  function onPick({ key, value }: Option): void {
    const others = chosen.filter((option) => option.key !== key).map((option) => option.value);
    onChange(!multiple ? [value] : others.length < chosen.length ? others : [...others, value]);
  }

  return (
    <PickerPopup
      {...picker}
      multiple={multiple}
      selected={chosen.map((option) => option.key)}
      optionsFor={(query) => [...searchLabels([...strays.values()], query), ...searchLabels(listed, query)]}
      renderNote={({ value }) => <ChoiceNote value={value} />}
      onPick={onPick}
    />
  );
}
