import type { ReactElement } from 'react';
import {
  SuggestEditor,
  type SuggestEditorProps,
  type WithSuggestInput,
} from '../../inputs/widgets/suggest-editor.js';

export const importInput: WithSuggestInput['importInput'] = () =>
  import('../../inputs/widgets/suggest-input.js');

/** Edits a rule's values by searching their source. */
export function SourceEditor(props: SuggestEditorProps): ReactElement {
  return <SuggestEditor {...props} importInput={importInput} />;
}
