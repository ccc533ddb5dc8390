import type { ReactElement } from 'react';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { BooleanEditor, ChoicesEditor, type WithChoicesPopup } from './choice-editors.js';
import { TextEditor, type EditorProps, type WithReader } from './text-editor.js';

export interface EntryProps extends Omit<EditorProps, 'value' | 'rejected'> {
  entry: Entry;
}

export const toEditorProps = ({ entry, ...rest }: EntryProps): EditorProps => ({
  ...rest,
  value: isRejected(entry) ? undefined : entry,
  rejected: isRejected(entry) ? entry : undefined,
});

/** The library's own editor for one value. */
export function BuiltInEditor({
  reader,
  readerAtHand,
  importChoices,
  ...props
}: EntryProps & WithReader & WithChoicesPopup): ReactElement {
  const { entry, ...rest } = props;
  const { choices, type, onChange } = rest;
  if (choices)
    return (
      <ChoicesEditor
        {...rest}
        choices={choices}
        importChoices={importChoices}
        multiple={false}
        values={[entry]}
        onChange={([value]) => onChange(value)}
      />
    );
  const own = toEditorProps(props);
  return type === 'boolean' ? (
    <BooleanEditor {...own} />
  ) : (
    <TextEditor {...own} reader={reader} readerAtHand={readerAtHand} />
  );
}
