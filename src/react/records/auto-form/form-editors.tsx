import { useEffect, useRef, type ReactElement } from 'react';
import { splitUrl } from '../../../core/base/url/split-url.js';
import type { FormValue } from '../../../core/records/form/types.js';
import type { WidgetProps } from '../../inputs/widgets/types.js';
import { Input } from '../../shared/controls/input.js';
import { OWN, useOwnControls } from '../../shared/controls/own.js';

/** Text with line breaks. It is checked when the form is sent. */
export function TextAreaEditor({ value, rejected, onChange, inputProps }: WidgetProps): ReactElement {
  const { Textarea: Own } = useOwnControls();
  const Textarea = Own ?? 'textarea';
  return (
    <Textarea
      {...(Own ? OWN : { 'data-cl-control': 'textarea' })}
      data-part="input"
      dir="auto"
      rows={4}
      {...inputProps}
      value={rejected?.text ?? String(value ?? '')}
      onChange={(event) => onChange(event.target.value || undefined)}
    />
  );
}

interface FileEditorProps {
  /** A new file, or the address of the one that is stored. */
  value: FormValue;
  onChange(value: FormValue): void;
  inputProps: WidgetProps['inputProps'];
}

export function FileEditor({ value, onChange, inputProps }: FileEditorProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!(value instanceof Blob)) input.current!.value = '';
  }, [value]);
  return (
    <>
      <Input
        ref={input}
        type="file"
        data-part="input"
        {...inputProps}
        // Cancelling the browser's dialog must not delete the stored file.
        onChange={({ target: { files } }) => files?.[0] && onChange(files[0])}
      />
      {typeof value === 'string' && (
        <span data-part="stored-file">{splitUrl(value).base.split('/').at(-1)}</span>
      )}
    </>
  );
}
