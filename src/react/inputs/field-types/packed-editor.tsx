import { useState, type ReactElement } from 'react';
import { readNumber, writeNumber } from '../../../core/base/values/typed-number.js';
import { packedTexts, readPackedTexts } from '../../../core/spec/field-types/packed-entry.js';
import { subfieldLabel } from '../../../core/spec/field-types/packed.js';
import { largestOf } from '../../../core/spec/field-types/packing.js';
import { behaviourOf } from '../../../core/spec/schema/special.js';
import type { PackedField } from '../../../core/spec/schema/types.js';
import { Input } from '../../shared/controls/input.js';
import { useMessages } from '../../shared/defaults.js';
import type { WidgetProps } from '../widgets/types.js';
import { fieldTypeMessages } from './messages.js';

// No text box can hold it, so it can part their texts where one of them is rejected.
const BETWEEN = '\n';

/** A box for each subfield of a packed integer. It says so where what is stored is not what was typed. */
export function PackedEditor({
  value,
  rejected,
  onChange,
  field: given,
  locale,
  inputProps,
}: WidgetProps): ReactElement {
  const field = given as PackedField;
  const messages = useMessages('fieldTypes', fieldTypeMessages, undefined);
  const [typed, setTyped] = useState<{ texts: string[]; value: unknown }>();
  const stored = packedTexts(field, value, locale);
  const texts =
    rejected?.text.split(BETWEEN) ?? (typed && String(typed.value) === String(value) ? typed.texts : stored);
  const numberIn = (text = ''): unknown =>
    (readNumber(text.trim() || '0', locale) as { value?: unknown }).value;
  const isChanged = value !== undefined && texts.some((text, i) => numberIn(text) !== numberIn(stored[i]));
  const reading = rejected && readPackedTexts(field, texts, locale);

  function change(next: string[]): void {
    const read = readPackedTexts(field, next, locale);
    if ('bad' in read) {
      const message = messages.outOfRange(subfieldLabel(read.bad), writeNumber(largestOf(read.bad), locale));
      return onChange({ text: next.join(BETWEEN), message });
    }
    setTyped({ texts: next, value: read.value });
    onChange(read.value);
  }

  const { 'aria-invalid': isInvalid, disabled, ...group } = inputProps;
  return (
    <span role="group" data-cl-packed="" {...group}>
      {field.subfields.map((subfield, i) => (
        <label key={subfield.name}>
          {subfieldLabel(subfield)}{' '}
          <Input
            data-type="decimal"
            type="text"
            inputMode="decimal"
            autoComplete="off"
            disabled={disabled}
            aria-describedby={group['aria-describedby']}
            aria-invalid={reading && 'bad' in reading ? reading.bad === subfield : isInvalid}
            value={texts[i] ?? ''}
            onChange={(event) =>
              change(stored.map((_, j) => (j === i ? event.target.value : (texts[j] ?? ''))))
            }
          />
        </label>
      ))}
      <span aria-live="polite">
        {isChanged && messages.storedAs(behaviourOf(field)!.show(value, locale))}
      </span>
    </span>
  );
}
