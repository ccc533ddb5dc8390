import {
  createContext,
  useContext,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { mergeMessages, type Overrides } from '../../core/base/text/messages.js';
import { useStable } from './primitives/use-stable.js';
import type { Router } from './router/types.js';

interface SharedDefaults {
  locale?: string;
  timeZone?: string;
  router?: Router;
}

/** The defaults whose type belongs to one area. `app/provider` has them all, above the areas. */
type AreaDefault =
  | 'messages'
  | 'search'
  | 'errors'
  | 'widgets'
  | 'permissions'
  | 'settings'
  | 'components'
  | 'translator'
  | 'link';

type Layer = SharedDefaults & Partial<Record<AreaDefault, unknown>>;

/** The providers around a component, outermost first. */
const DefaultsContext = createContext<readonly Layer[]>([]);

export function DefaultsLayer({ children, ...layer }: Layer & { children?: ReactNode }): ReactElement {
  const layers = useStable([...useContext(DefaultsContext), layer]);
  return <DefaultsContext.Provider value={layers}>{children}</DefaultsContext.Provider>;
}

/** What each provider sets under a name, outermost first. */
export function useProvided<Value>(name: AreaDefault): Value[] {
  return useContext(DefaultsContext).flatMap((layer) => (layer[name] == null ? [] : [layer[name] as Value]));
}

/** A prop, or else what the nearest provider that sets it says. */
export function useDefault<Name extends keyof SharedDefaults>(name: Name, own: Layer[Name]): Layer[Name] {
  const layers = useContext(DefaultsContext);
  return own ?? layers.findLast((layer) => layer[name] !== undefined)?.[name];
}

function pageLocale(): string {
  try {
    return Intl.getCanonicalLocales(
      document.documentElement.lang.replace('_', '-') || navigator.language,
    )[0]!;
  } catch {
    return 'en';
  }
}

export const neverChanges = (): (() => void) => () => {};

/** With no locale given, a server and the render that hydrates it use English. */
export function useLocale(own: string | undefined): string {
  const given = useDefault('locale', own);
  return useSyncExternalStore(
    neverChanges,
    () => given ?? pageLocale(),
    () => given ?? 'en',
  );
}

/** How providers' messages go over a component's. The provider brings it, so an app with none does not carry it. */
export interface Translator<Provided = unknown, Picked = unknown> {
  /** Only what bears on this component, so that a change to another's messages does not render it. */
  pick(name: string, english: object, provided: readonly Provided[]): Picked;
  apply(english: object, picked: Picked, prop: object | undefined): object;
}

/** `name` is the component's key in the provider's `messages`. */
export function useMessages<Table extends object>(
  name: string,
  english: Table,
  own: Overrides<NoInfer<Table>> | undefined,
): Table {
  const [translator] = useProvided<Translator>('translator');
  const provided = useProvided('messages');
  const picked = useStable(translator?.pick(name, english, provided));
  const prop = useStable(own);
  return useMemo(
    () => (translator ? (translator.apply(english, picked, prop) as Table) : mergeMessages(english, prop)),
    [translator, english, picked, prop],
  );
}

/** `useMessages` without the deep comparison, for which DiggPaginator's size budget has no room. The table is a new one on each render. */
export function useFreshMessages<Table extends object>(
  name: string,
  english: Table,
  own: Overrides<NoInfer<Table>> | undefined,
): Table {
  const [translator] = useProvided<Translator>('translator');
  const provided = useProvided('messages');
  if (!translator) return mergeMessages(english, own);
  return translator.apply(english, translator.pick(name, english, provided), own) as Table;
}
