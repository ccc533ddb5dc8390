import { useCallback, useState } from 'react';

type Importer<Module> = () => Promise<Module>;

/** An importer is here once it has been called ahead of need, and has a value once that has come. */
const modules = new WeakMap<Importer<object>, object | undefined>();

async function fetchModule<Module extends object>(importer: Importer<Module>): Promise<Module> {
  const module = await importer();
  modules.set(importer, module);
  return module;
}

/** Fetches code that may soon be needed. A failure here is met again, and shown, when it is needed. */
export function prefetch(importer: Importer<object>): void {
  if (modules.has(importer)) return;
  modules.set(importer, undefined);
  fetchModule(importer).catch(() => {});
}

/** A module that has already come. */
export const fetched = <Module extends object>(importer: Importer<Module>): Module | undefined =>
  modules.get(importer) as Module | undefined;

/** A ref that prefetches once the pointer or the focus is in the component around its element. */
export function usePrefetchWhenNear(importer: Importer<object>): (element: Element | null) => void {
  return useCallback(
    (element) => {
      const root = modules.has(importer) ? undefined : element?.closest('[data-cl]');
      if (!root) return;
      if (root.matches(':hover, :focus-within')) return prefetch(importer);
      for (const type of ['pointerover', 'focusin'])
        root.addEventListener(type, () => prefetch(importer), { once: true });
    },
    [importer],
  );
}

/** Code that is kept out of the first load, and given after `load`. */
export function useLazyModule<Module extends object>(
  importer: Importer<Module>,
): { module: Module | undefined; hasFailed: boolean; load(): void } {
  const [state, setState] = useState<Module | 'failed'>();
  const load = useCallback(() => {
    const loaded = fetched(importer);
    setState(loaded);
    if (!loaded) fetchModule(importer).then(setState, () => setState('failed'));
  }, [importer]);
  return { module: state === 'failed' ? undefined : state, hasFailed: state === 'failed', load };
}
