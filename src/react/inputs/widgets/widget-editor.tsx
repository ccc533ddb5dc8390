import type { ReactElement } from 'react';
import { toEditorProps, type EntryProps } from './built-in-editor.js';
import { CustomWidget } from './custom-widget.js';
import type { Widget } from './types.js';

/** An app's editor for one entry. */
export function WidgetEditor({ widget, ...props }: EntryProps & { widget: Widget }): ReactElement {
  return <CustomWidget {...toEditorProps(props)} widget={widget} />;
}
