import { useState, type ReactElement, type ReactNode } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import type { Entry } from '../../../core/filter/input/entry.js';
import { dayTakenFor } from '../../../core/filter/input/written-entry.js';
import { readGiven } from './read-given.js';
import type { EditorProps } from './text-editor.js';
import type { Widget, WidgetProps } from './types.js';

type Render = (props: WidgetProps) => ReactNode;

function Call({ render, props }: { render: Render; props: WidgetProps }): ReactNode {
  return render(props);
}

/** Tells a function that was made again from a different function, which may call other hooks. */
const sourceCodeOf = (render: Render): string => Function.prototype.toString.call(render);

const isPlainFunction = (widget: Widget): widget is Render =>
  typeof widget === 'function' && !widget.prototype?.isReactComponent;

/**
 * Renders an app's editor. One written inline is a new function on every render, which React would
 * remount at each keystroke, so it is called from one lasting component for as long as its code is the same.
 */
export function CustomWidget({
  widget: Widget,
  messages,
  ...own
}: EditorProps & { widget: Widget }): ReactElement {
  // It gets back the string that it gave, so that "1." and "-" stay in its box.
  const [last, setLast] = useState<{ given: Entry; entry: Entry }>();
  const isOwnText = typeof last?.given === 'string' && sameData(last.entry, own.rejected ?? own.value);
  const props: WidgetProps = {
    ...own,
    ...(isOwnText && { value: last.given as string, rejected: undefined }),
    onChange(given) {
      const entry = readGiven(given, { ...own, messages });
      setLast(given === entry ? undefined : { given, entry });
      own.onChange(entry);
    },
  };
  const day = isOwnText && dayTakenFor(last.given, last.entry, own);
  return (
    <>
      {isPlainFunction(Widget) ? (
        <Call key={sourceCodeOf(Widget)} render={Widget} props={props} />
      ) : (
        <Widget {...props} />
      )}
      {(own.type === 'date' || own.type === 'datetime') && (
        <span data-part="read-as" aria-live="polite">
          {day && messages.readAs!(day)}
        </span>
      )}
    </>
  );
}
