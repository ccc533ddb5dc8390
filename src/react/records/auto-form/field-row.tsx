import { clsx } from 'clsx';
import { useId, type ReactElement } from 'react';
import { displayValue } from '../../../core/records/form/display.js';
import type { FieldPlan } from '../../../core/records/form/fields.js';
import type { Widgets } from '../../inputs/widgets/types.js';
import { FieldEditor } from './field-editor.js';
import { focusEditor } from './focus-editor.js';
import type { AutoFormField } from './types.js';
import type { FormContext } from './use-auto-form.js';

/** `input` and `invalidInput` go on an editor's control, and `errors` is the box on top. */
export type FormClassNames = Partial<
  Record<
    'field' | 'label' | 'input' | 'invalidInput' | 'help' | 'error' | 'errors' | 'actions' | 'submit',
    string
  >
>;

interface FieldRowProps {
  plan: FieldPlan;
  state: AutoFormField;
  context: FormContext;
  widgets: readonly Widgets[];
  classNames: FormClassNames;
  disabled: boolean | undefined;
}

/** A field's label, editor, errors and help. */
export function FieldRow({
  plan,
  state,
  context,
  widgets,
  classNames,
  disabled,
}: FieldRowProps): ReactElement {
  const { name, label, field, required, readOnly, errors } = state;
  const { locale, timeZone, messages } = context;
  const id = useId();
  const isInvalid = errors.length > 0;
  const help = field.helpText && (
    <div id={`${id}help`} data-part="help" className={classNames.help}>
      <bdi>{field.helpText}</bdi>
    </div>
  );

  if (readOnly) {
    const text = displayValue(plan, { locale, timeZone, yes: messages.yes, no: messages.no });
    return (
      <div
        role="group"
        aria-labelledby={id}
        data-part="field"
        data-name={name}
        data-readonly=""
        className={classNames.field}
      >
        <span id={id} data-part="label" className={classNames.label}>
          {label}
        </span>
        <div data-part="value">
          <bdi>{text || messages.noValue}</bdi>
        </div>
        {help}
      </div>
    );
  }

  return (
    <div
      data-part="field"
      data-name={name}
      data-invalid={isInvalid ? '' : undefined}
      className={classNames.field}
    >
      <div data-part="caption">
        <label
          htmlFor={id}
          data-part="label"
          className={classNames.label}
          // Not every editor takes the id, or is something that a label can point at.
          onClick={({ currentTarget }) =>
            currentTarget.control || focusEditor(currentTarget.parentElement!.nextElementSibling)
          }
        >
          {label}
        </label>
        {required && (
          <>
            <span aria-hidden data-part="required" title={messages.requiredMark}>
              *
            </span>
            <span id={`${id}mark`} hidden>
              {messages.requiredMark}
            </span>
          </>
        )}
      </div>
      <FieldEditor
        plan={plan}
        state={state}
        context={context}
        widgets={widgets}
        markId={`${id}mark`}
        className={clsx(classNames.input, isInvalid && classNames.invalidInput)}
        inputProps={{
          id,
          'aria-label': label,
          'aria-invalid': isInvalid || undefined,
          'aria-describedby': clsx(isInvalid && `${id}error`, help && `${id}help`),
          disabled,
        }}
      />
      {isInvalid && (
        <div id={`${id}error`} data-part="error" className={classNames.error}>
          {errors.map((text, index) => (
            <div key={index}>
              <bdi>{text}</bdi>
            </div>
          ))}
        </div>
      )}
      {help}
    </div>
  );
}
