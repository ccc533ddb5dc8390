import type { ReactElement, ReactNode } from 'react';
import type { Widget, WidgetProps } from './types.js';

type Render = (props: WidgetProps) => ReactNode;

function Call({ render, props }: { render: Render; props: WidgetProps }): ReactNode {
  return render(props);
}

/**
 * Renders an app's editor. One written inline is a new function on every render, which React would
 * remount at each keystroke, so it is called from one lasting component for as long as its code is the same.
 */
export function CustomWidget({ widget: Widget, ...props }: WidgetProps & { widget: Widget }): ReactElement {
  const isPlainFunction = typeof Widget === 'function' && !Widget.prototype?.isReactComponent;
  return isPlainFunction ? (
    <Call key={String(Widget)} render={Widget as Render} props={props} />
  ) : (
    <Widget {...props} />
  );
}
