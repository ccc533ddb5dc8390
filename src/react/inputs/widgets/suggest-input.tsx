import { useMemo, type ReactElement, type RefObject } from 'react';
import { isRejected, readEntry, type Entry } from '../../../core/filter/input/entry.js';
import type { SuggestionId } from '../../../core/records/suggest/suggestion.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import type { Choice } from '../../../core/spec/schema/types.js';
import { useMessages } from '../../shared/defaults.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { autoCompleteMessages } from '../auto-complete/messages.js';
import { SearchInput } from '../auto-complete/search-input.js';
import type { SourceOptions } from '../auto-complete/types.js';
import { useAutoComplete } from '../auto-complete/use-auto-complete.js';
import { ChoiceNote } from './choice-note.js';
import { keyReader } from './field-items.js';
import type { Handover } from './stand-in-input.js';
import type { SuggestEditorProps } from './suggest-editor.js';

interface SuggestInputProps extends SuggestEditorProps {
  box: RefObject<HTMLElement | null>;
  input: RefObject<HTMLInputElement | null>;
  handover: RefObject<Handover | undefined>;
  findChoice(value: Scalar): Choice | undefined;
  textOf(entry: Entry): string;
  /** Gives the chips the labels, by id. */
  onLabels(labels: ReadonlyMap<string, string>): void;
}

const choiceId = (choice: unknown): string => String((choice as Choice).value);

/** The lazy part of `SuggestEditor`. It turns a rule's entries into ids, and back. */
export function SuggestInput(props: SuggestInputProps): ReactElement {
  const { values, onChange, multiple, field, type, choices, box, input, findChoice, textOf, onLabels } =
    props;
  const source = props.source as SourceOptions<unknown>;
  const messages = useMessages('autoComplete', autoCompleteMessages, props.messages.autoComplete);
  const fieldKey = useMemo(() => keyReader(field), [field]);

  const idOf = (entry: Entry): string =>
    entry === undefined || isRejected(entry) ? '' : String(findChoice(entry)?.value ?? entry);
  // The Django admin sends every id as text, and an id is never written by locale.
  const entryOf = (id: SuggestionId): Entry =>
    findChoice(id)?.value ?? (id === '' ? id : readEntry(String(id), type, 'en', props.messages));
  const ids = values.map(idOf);

  function onListChange(next: SuggestionId[]): void {
    const [before, after] = [new Set(ids), new Set(next.map(String))];
    onChange([
      ...values.filter((_, i) => !ids[i] || after.has(ids[i])),
      ...[...after].filter((id) => !before.has(id)).map(entryOf),
    ]);
  }

  const state = useAutoComplete<unknown>({
    ...source,
    itemId: source.itemId ?? (choices && source.source === choices ? choiceId : fieldKey),
    ...(multiple
      ? { multiple, value: ids, onChange: onListChange }
      : {
          value: ids[0] ?? null,
          onChange: (id: SuggestionId | null) => onChange([id === null ? undefined : entryOf(id)]),
        }),
  });

  const { selected } = state;
  useBeforePaint(
    () => onLabels(new Map(selected.map(({ id, label }) => [String(id), label]))),
    [selected, onLabels],
  );

  const { handover: handoverRef } = props;
  useBeforePaint(() => {
    if (!handoverRef.current) return;
    const { typed, selection } = handoverRef.current;
    // The caret waits for the render that brings the text.
    if (typed !== undefined && input.current?.value !== typed) return state.setInputValue(typed);
    handoverRef.current = undefined;
    input.current?.focus();
    input.current?.setSelectionRange(...selection);
  });

  return (
    <SearchInput
      {...{ state, multiple, box, input, messages }}
      minChars={source.minChars}
      freeText={source.freeText}
      // A value that has no id, such as text that could not be read, must still be seen.
      inputProps={
        multiple || ids[0] || values[0] === undefined
          ? props.inputProps
          : { ...props.inputProps, placeholder: textOf(values[0]) }
      }
      listLabel={props.inputProps['aria-label']}
      renderNote={(id) => <ChoiceNote value={entryOf(id)} />}
      onBackspace={() => {
        if (values.length) onChange(values.slice(0, -1));
      }}
    />
  );
}

// In this chunk, since both are mostly the code of AutoComplete.
export { KeyNames } from './key-names.js';
