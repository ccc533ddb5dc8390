import type { ReactElement } from 'react';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { BooleanEditor, ChoicesEditor } from './choice-editors.js';
import { CustomWidget } from './custom-widget.js';
import { TextEditor, type EditorProps } from './text-editor.js';
import type { Widget } from './types.js';

export interface ValueEditorProps extends Omit<EditorProps, 'value' | 'rejected'> {
  entry: Entry;
  /** The app's replacement, if there is one. */
  widget: Widget | undefined;
}

/** The editor that fits one value. */
export function ValueEditor({ entry, widget, messages, ...rest }: ValueEditorProps): ReactElement {
  const props = {
    ...rest,
    value: isRejected(entry) ? undefined : entry,
    rejected: isRejected(entry) ? entry : undefined,
  };
  const { choices, onChange } = rest;
  if (widget) return <CustomWidget {...props} widget={widget} messages={messages} />;
  if (choices) {
    return (
      <ChoicesEditor
        {...rest}
        choices={choices}
        multiple={false}
        values={[entry]}
        onChange={([value]) => onChange(value)}
        messages={messages}
      />
    );
  }
  return props.type === 'boolean' ? (
    <BooleanEditor {...props} messages={messages} />
  ) : (
    <TextEditor {...props} messages={messages} />
  );
}
