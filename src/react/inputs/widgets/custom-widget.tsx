import type { ReactElement, ReactNode } from 'react';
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
export function CustomWidget({ widget: Widget, ...props }: WidgetProps & { widget: Widget }): ReactElement {
  if (!isPlainFunction(Widget)) return <Widget {...props} />;
  return <Call key={sourceCodeOf(Widget)} render={Widget} props={props} />;
}
