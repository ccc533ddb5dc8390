import type { ReactElement } from 'react';
import { BuiltInEditor, toEditorProps, type EntryProps } from './built-in-editor.js';
import { CustomWidget } from './custom-widget.js';
import { Readings } from './readings.js';
import type { Widget } from './types.js';

export interface ValueEditorProps extends EntryProps {
  /** The app's replacement, if there is one. */
  widget: Widget | undefined;
}

/** The editor that fits one value. */
export function ValueEditor({ widget, ...props }: ValueEditorProps): ReactElement {
  return widget ? (
    <CustomWidget {...toEditorProps(props)} widget={widget} />
  ) : (
    <BuiltInEditor {...props} Readings={Readings} />
  );
}
