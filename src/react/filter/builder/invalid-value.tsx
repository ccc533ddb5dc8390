import type { ReactElement } from 'react';
import type { SpecError } from '../../../core/spec/format/error.js';
import { Button } from '../../shared/controls/button.js';
import { useBuilder } from './context.js';

interface InvalidValueProps {
  error: SpecError;
  json: string | undefined;
  readOnly: boolean;
}

/** Says why a value is invalid. One of the wrong shape is shown as it is. Only the user's own choice replaces it. */
export function InvalidValue({ error, json, readOnly }: InvalidValueProps): ReactElement {
  const { actions, messages, perform } = useBuilder();
  return (
    <div data-part="error">
      <p role="alert">
        <strong>{messages.invalid}</strong> {messages.error(error)}
      </p>
      {json && <code dir="ltr">{json}</code>}
      {!readOnly && (
        <Button
          part="start-over"
          variant="outline"
          data-home=""
          onClick={() => perform(actions.clear, messages.cleared)}
        >
          {messages.startOver}
        </Button>
      )}
    </div>
  );
}
