import type { ReactElement } from 'react';
import { isQuestion, writeEntry } from '../../../core/filter/input/entry.js';
import { addEntries } from '../../../core/filter/input/list.js';
import { dayInWords } from '../../../core/filter/input/written-entry.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { Button } from '../../shared/controls/button.js';
import type { ListProps } from './list-editor.js';

export interface ReadingsProps extends Pick<
  ListProps,
  'values' | 'onChange' | 'type' | 'locale' | 'messages' | 'inputProps'
> {
  /** Moves focus off a button that is about to go. */
  focusInput(): void;
}

const MOST_SHOWN = 3;

/** A button for each way to read the first entry that has several. It puts its values in that entry's place. */
export function Readings(props: ReadingsProps): ReactElement | null {
  const { values, onChange, type, locale, messages, inputProps, focusInput } = props;
  const question = values.find(isQuestion);
  if (!question?.readings.length) return null;

  function labelOf(reading: readonly Scalar[]): string {
    const texts = reading
      .slice(0, MOST_SHOWN)
      .map((value) =>
        type.startsWith('date') ? dayInWords(value, locale) : writeEntry(value, type, locale),
      );
    if (reading.length > MOST_SHOWN) texts.push('…');
    return reading.length > 1
      ? `${messages.valueCount(reading.length)}: ${messages.joinValues!(texts)}`
      : texts[0]!;
  }

  function choose(reading: readonly Scalar[]): void {
    const at = values.indexOf(question);
    focusInput();
    onChange(addEntries(values.slice(0, at), [...reading, ...values.slice(at + 1)], type));
  }

  return (
    <span role="group" aria-label={question.message} data-cl-readings="" data-part="readings">
      {question.readings.map((reading, index) => (
        <Button key={index} part="reading" disabled={inputProps.disabled} onClick={() => choose(reading)}>
          <bdi>{labelOf(reading)}</bdi>
        </Button>
      ))}
    </span>
  );
}
