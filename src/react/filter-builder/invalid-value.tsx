import type { ReactElement } from 'react';
import type { SpecError } from '../../core/spec/error.js';
import { Button } from '../primitives/controls.js';
import { useBuilder } from './context.js';

/** A value that cannot be loaded is shown as it is. Only the user's own choice replaces it. */
export function InvalidValue({ error, json }: { error: SpecError; json: string }): ReactElement {
  const { actions, messages, perform } = useBuilder();
  return (
    <div data-part="error">
      <p role="alert">
        <strong>{messages.invalid}</strong> {messages.error(error)}
      </p>
      <code dir="ltr">{json}</code>
      <Button part="start-over" onClick={() => perform(actions.clear, messages.cleared)}>
        {messages.startOver}
      </Button>
    </div>
  );
}
