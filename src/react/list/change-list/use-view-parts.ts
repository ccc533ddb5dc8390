import { useEffect } from 'react';
import { useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';

const importPicker = (): Promise<typeof import('../column-picker/list-columns.js')> =>
  import('../column-picker/list-columns.js');
const importViews = (): Promise<typeof import('../saved-views/list-views.js')> =>
  import('../saved-views/list-views.js');
const importActions = (): Promise<typeof import('../actions/list-actions.js')> =>
  import('../actions/list-actions.js');
const importExport = (): Promise<typeof import('../export/list-export.js')> =>
  import('../export/list-export.js');
const importSticky = (): Promise<typeof import('../sticky-header/stick-header.js')> =>
  import('../sticky-header/stick-header.js');
const importClicks = (): Promise<typeof import('../row-link/row-clicks.js')> =>
  import('../row-link/row-clicks.js');

type ModuleOf<Importer extends () => Promise<object>> = Awaited<ReturnType<Importer>> | undefined;

/** Each is undefined until it is wanted and has come. */
export interface ViewParts {
  picker: ModuleOf<typeof importPicker>;
  views: ModuleOf<typeof importViews>;
  sticky: ModuleOf<typeof importSticky>;
  clicks: ModuleOf<typeof importClicks>;
  actions: ModuleOf<typeof importActions>;
  exporter: ModuleOf<typeof importExport>;
  /** Set where one could not be fetched. */
  retry: (() => void) | undefined;
}

function useWanted<Module extends object>(
  importer: () => Promise<Module>,
  isWanted: boolean,
): { module?: Module; retry?: () => void } {
  const { module, hasFailed, load } = useLazyModule(importer);
  useBeforePaint(() => {
    if (isWanted) load();
  }, [isWanted, load]);
  return isWanted ? { module, retry: hasFailed ? load : undefined } : {};
}

/** The code of the parts that a list may do without. A list fetches only what it asks for. */
export function useViewParts(wanted: Record<Exclude<keyof ViewParts, 'retry'>, boolean>): ViewParts {
  const picker = useWanted(importPicker, wanted.picker);
  const views = useWanted(importViews, wanted.views);
  const sticky = useWanted(importSticky, wanted.sticky);
  const clicks = useWanted(importClicks, wanted.clicks);
  const actions = useWanted(importActions, wanted.actions);
  const exporter = useWanted(importExport, wanted.exporter);
  useEffect(() => clicks.module?.watchPresses(), [clicks.module]);
  const retries = [picker, views, sticky, clicks, actions, exporter].flatMap(({ retry }) => retry ?? []);
  return {
    picker: picker.module,
    views: views.module,
    sticky: sticky.module,
    clicks: clicks.module,
    actions: actions.module,
    exporter: exporter.module,
    retry: retries.length ? () => retries.forEach((retry) => retry()) : undefined,
  };
}
