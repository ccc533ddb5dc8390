import { AutoComplete, FilterBuilder, type Schema, type Spec } from 'changelist';
import 'changelist/styles.css';
import type { FocusEvent } from 'react';
import { useController, useForm, type ControllerFieldState, type UseControllerReturn } from 'react-hook-form';

// A spec nests without end, so the form's types must not look inside it.
declare module 'react-hook-form' {
  interface OpaqueTypes {
    spec: NonNullable<Spec>;
  }
}

const schema = { title: { type: 'text' }, year: { type: 'integer' } } satisfies Schema;
const teams = ['Archive', 'Programming', 'Publicity'];

interface Report {
  team: string | null;
  filter: Spec;
}

function fieldProps<Name extends keyof Report>({ field, fieldState }: UseControllerReturn<Report, Name>) {
  return {
    ...field,
    // reset() makes a new ref, also where the value stays the same.
    resetKey: field.ref,
    'aria-invalid': fieldState.invalid,
    'aria-describedby': `${field.name}-error`,
    // Moving from one rule to the next is not leaving the field.
    onBlur({ currentTarget, relatedTarget }: FocusEvent) {
      if (!currentTarget.contains(relatedTarget)) field.onBlur();
    },
  };
}

/** It keeps its line while empty, so that a message does not move a button from under the pointer. */
function Message({ field, fieldState }: { field: { name: string }; fieldState: ControllerFieldState }) {
  return (
    <p id={`${field.name}-error`} style={{ minHeight: '1lh' }}>
      {fieldState.error?.message}
    </p>
  );
}

export function Example({ onSave = console.log }: { onSave?: (report: Report) => void }) {
  const { control, handleSubmit, reset } = useForm<Report>({
    defaultValues: { team: null, filter: [] },
    mode: 'onTouched',
  });
  const team = useController({ control, name: 'team', rules: { required: 'Pick a team.' } });
  const filter = useController({ control, name: 'filter', rules: { required: 'Finish at least one rule.' } });
  return (
    <form onSubmit={handleSubmit((report) => onSave(report))}>
      <AutoComplete label="Team" source={teams} {...fieldProps(team)} />
      <Message {...team} />
      <FilterBuilder schema={schema} {...fieldProps(filter)} />
      <Message {...filter} />
      <button>Save</button>
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
    </form>
  );
}
