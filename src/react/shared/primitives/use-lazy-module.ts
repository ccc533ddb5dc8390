import { useCallback, useEffect, useState } from 'react';

type Importer<Module> = () => Promise<Module>;

/** An importer is here once its fetch is planned, and has a value once that has come. */
const modules = new WeakMap<Importer<object>, object | undefined>();

async function fetchModule<Module extends object>(importer: Importer<Module>): Promise<Module> {
  const module = await importer();
  modules.set(importer, module);
  return module;
}

/** Code that is kept out of the first load. It is fetched once the page is idle, and given after `load`. */
export function useLazyModule<Module extends object>(
  importer: Importer<Module>,
): { module: Module | undefined; hasFailed: boolean; load(): void } {
  const [state, setState] = useState<Module | 'failed'>();
  useEffect(() => {
    if (modules.has(importer)) return;
    modules.set(importer, undefined);
    // A failure here is met again, and shown, by `load`.
    (window.requestIdleCallback ?? setTimeout)(() => void fetchModule(importer).catch(() => {}));
  }, [importer]);
  const load = useCallback(() => {
    const loaded = modules.get(importer) as Module | undefined;
    setState(loaded);
    if (!loaded) fetchModule(importer).then(setState, () => setState('failed'));
  }, [importer]);
  return { module: state === 'failed' ? undefined : state, hasFailed: state === 'failed', load };
}
