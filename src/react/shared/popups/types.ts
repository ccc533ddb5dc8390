import type { ReactNode } from 'react';

export interface PickerOption {
  key: string;
  label: string;
  /** Where the option lies, shown before its label. */
  context?: string;
  /** The heading that it stands under. Options of one group follow one another, after all that have none. */
  group?: string;
  /** A line under its label. */
  description?: string;
  /** A short note at the far end. */
  hint?: string;
  /** Set where picking it goes to another list and does not close the popup. */
  leads?: 'forward' | 'back';
}

export interface PickerMessages {
  search: string;
  noMatches: string;
  matches(count: number): string;
  /** The popup's code is fetched apart from the page's, and that can fail. */
  pickerFailed: string;
}

/** What a picker's popup shows and does. */
export interface PickerList<Option extends PickerOption> {
  optionsFor(query: string): readonly Option[];
  /** Shown after an option's label. */
  renderNote?(option: Option): ReactNode;
  selected: readonly string[];
  multiple?: boolean;
  onPick(option: Option): void;
  /** For a list that options join late: what is typed, and that the reader has moved the highlight. */
  onQueryChange?(query: string): void;
  onBrowse?(): void;
  /** What is typed on the button while the search box does not have the focus yet. */
  typedAhead?: string | undefined;
}

/** What a picker tells the popup that it has opened. */
export interface OpenPicker {
  anchor: HTMLElement;
  /** Names the popup. */
  label: string;
  messages: PickerMessages;
  onClose(): void;
}
