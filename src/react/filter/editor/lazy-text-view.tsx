import type { ComponentProps, ReactElement } from 'react';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useLazyModule, usePrefetchWhenNear } from '../../shared/primitives/use-lazy-module.js';
import { useBuilder } from '../builder/context.js';
import type { TextView } from '../text/text-view.js';

const importView = (): Promise<typeof import('../text/text-view.js')> => import('../text/text-view.js');

/** The parser is fetched apart from the page. Once shown the view stays mounted, so text that is not valid yet is kept. */
export function LazyTextView({
  isShown,
  ...props
}: ComponentProps<typeof TextView> & { isShown: boolean }): ReactElement {
  const { messages } = useBuilder();
  const { module, hasFailed, load } = useLazyModule(importView);
  const near = usePrefetchWhenNear(importView);
  useBeforePaint(() => {
    if (isShown) load();
  }, [isShown, load]);
  return (
    <div ref={near} data-part="view" hidden={!isShown}>
      {module && <module.TextView {...props} />}
      {hasFailed && <p role="alert">{messages.pickerFailed}</p>}
    </div>
  );
}
