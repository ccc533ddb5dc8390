import { useState, type ReactElement } from 'react';
import { periodText } from '../../../core/backends/describe/period-words.js';
import { PERIOD_PRESETS as PRESETS } from '../../../core/filter/builder/period-presets.js';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { PERIOD_UNITS, type Period } from '../../../core/spec/format/period.js';
import { TextEditor, type EditorProps } from '../../inputs/widgets/text-editor.js';
import * as reader from '../../inputs/widgets/written-reader.js';
import { Select } from '../../shared/controls/select.js';
import { useBuilder } from './context.js';

interface PeriodEditorProps extends Omit<EditorProps, 'value' | 'rejected' | 'onChange'> {
  values: readonly Entry[];
  onChange(values: readonly Entry[]): void;
}

const FORMS = ['last', 'next', 'between'] as const;

type Form = (typeof FORMS)[number];

const START: Record<Form, Period> = {
  last: ['day', -13, 0],
  next: ['day', 0, 13],
  between: ['month', -3, -1],
};

/** A period by name, as "the last N" or "the next N", or by its two ends. */
export function PeriodEditor({ values, onChange, inputProps, ...editor }: PeriodEditorProps): ReactElement {
  const { messages, locale, disabled } = useBuilder();
  const [unit, from, to] = values;
  // The form is kept while its number passes through a preset's, as 7 does on the way to 70.
  const [typed, setTyped] = useState<{ form: Form; values: readonly Entry[] }>();
  const preset = PRESETS.findIndex((each) => each.every((part, i) => part === values[i]));
  const isTyped = typed?.values.every((each, i) => each === values[i]);
  const form = isTyped
    ? typed!.form
    : preset >= 0
      ? undefined
      : to === 0
        ? 'last'
        : from === 0
          ? 'next'
          : 'between';

  function change(next: readonly Entry[], nextForm = form): void {
    setTyped(nextForm && { form: nextForm, values: next });
    onChange(next);
  }

  function number(label: string, index: 1 | 2, show = (n: number) => n, read = show): ReactElement {
    const entry = values[index];
    return (
      <TextEditor
        reader={reader}
        {...editor}
        type="integer"
        inputProps={{ ...inputProps, 'aria-label': label }}
        value={typeof entry === 'number' ? show(entry) : undefined}
        rejected={isRejected(entry) ? entry : undefined}
        onChange={(next) => change(values.with(index, typeof next === 'number' ? read(next) : next))}
      />
    );
  }

  return (
    <>
      <Select<Period | Form>
        part="period"
        {...inputProps}
        options={[...PRESETS, ...FORMS]}
        index={form ? PRESETS.length + FORMS.indexOf(form) : preset}
        labelOf={(option) =>
          typeof option === 'string' ? messages.periodForms[option] : periodText(option, locale, messages)
        }
        onSelect={(option) =>
          typeof option === 'string' ? change(START[option], option) : (setTyped(undefined), onChange(option))
        }
      />
      {form === 'last' && number(messages.periodLength, 1, (n) => 1 - n)}
      {form === 'next' &&
        number(
          messages.periodLength,
          2,
          (n) => n + 1,
          (n) => n - 1,
        )}
      {form === 'between' && (
        <>
          {number(messages.from, 1)}
          {number(messages.to, 2)}
        </>
      )}
      {form && (
        <Select
          part="unit"
          disabled={disabled}
          aria-label={messages.periodUnit}
          options={PERIOD_UNITS}
          index={PERIOD_UNITS.findIndex((each) => each === unit)}
          labelOf={(each) => messages.units[each]}
          onSelect={(each) => change(values.with(0, each))}
        />
      )}
    </>
  );
}
