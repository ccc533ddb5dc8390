import type { ComponentProps, ReactElement } from 'react';
import { useBuilder } from '../filter-builder/context.js';
import type { TextView } from '../filter-text/text-view.js';
import { useBeforePaint } from '../primitives/use-latest.js';
import { useLazyModule } from '../primitives/use-lazy-module.js';

const importView = (): Promise<typeof import('../filter-text/text-view.js')> =>
  import('../filter-text/text-view.js');

/** The parser is fetched apart from the page. Once shown the view stays mounted, so text that is not valid yet is kept. */
export function LazyTextView({
  isShown,
  ...props
}: ComponentProps<typeof TextView> & { isShown: boolean }): ReactElement {
  const { messages } = useBuilder();
  const { module, hasFailed, load } = useLazyModule(importView);
  useBeforePaint(() => void (isShown && load()), [isShown, load]);
  return (
    <div data-part="view" hidden={!isShown}>
      {module && <module.TextView {...props} />}
      {hasFailed && <p role="alert">{messages.pickerFailed}</p>}
    </div>
  );
}
