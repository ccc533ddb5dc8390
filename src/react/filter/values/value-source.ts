import { createContext, useContext, useEffect, useMemo, useState } from 'react';
import type { RowSet } from '../../../core/backends/columns/row-table.js';
import type { CompileOptions } from '../../../core/backends/evaluate/compile.js';
import { quote } from '../../../core/base/text/quote.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { lenientSource } from '../../../core/server/values/lenient-source.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useTallySource, type KeyedSource } from '../../server/tallies/use-tally-source.js';
import { useDescription } from '../../server/use-description.js';
import { useStable } from '../../shared/primitives/use-stable.js';

export interface ValueOptions {
  /** In place of `rows`: the list whose server suggests values and counts choices, where it has tallies. */
  source?: Pick<Resource<unknown, never>, 'key' | 'tally' | 'describe' | 'timeZone'>;
  /** The list's search, which `source` is sent. */
  search?: string;
}

interface ValueSource {
  /** Undefined while the server's offer is not known, and null where there are no tallies. */
  source: KeyedSource | undefined | null;
  /** Has the server asked what it offers. Until a list of values is opened, it is asked nothing. */
  need(): void;
}

export const Values = /* @__PURE__ */ createContext<ValueSource>({ source: null, need: () => {} });

/** Where the views inside FilterInsights get the data's values from. */
export function useValueSource(
  given: ValueOptions,
  rows: RowSet | undefined,
  compiling: CompileOptions,
  givenLocked: Spec | undefined,
): ValueSource {
  if (given.source && typeof given.source.key !== 'string')
    throw new TypeError(
      `source is ${quote(given.source)}. Give what createResource returns. An array goes in rows.`,
    );
  const resource = rows ? undefined : given.source;
  const timeZone = compiling.timeZone ?? resource?.timeZone;
  const options = useStable({ ...compiling, timeZone });
  const locked = useStable(givenLocked);

  const [isNeeded, setNeeded] = useState(false);
  const [need] = useState(() => () => setNeeded(true));
  const canDescribe = resource?.tally && resource.describe;
  const described = useDescription(canDescribe ? resource : undefined, isNeeded);
  // A server that does not describe itself may have tallies all the same. Its replies then tell.
  const isKnown = !canDescribe || described.data !== undefined || described.errorUpdateCount > 0;
  // Once is enough, or each return to the tab would ask again for a description that is not there.
  if (isNeeded && isKnown) setNeeded(false);
  const plain = useTallySource({
    rows,
    resource,
    description: canDescribe ? described.data : undefined,
    search: given.search,
    sentZone: timeZone,
    locked,
    options: isKnown ? options : undefined,
  });

  const hasNone = !rows && !resource;
  return useMemo(() => {
    // A server's source applies the locked rules itself.
    const source = plain && lenientSource(plain, (!plain.isRemote && locked) || [], plain.isRemote);
    return { source: hasNone ? null : source, need };
  }, [plain, locked, hasNone, need]);
}

/** The source, for a list that is open. */
export function useSource(isOpen: boolean): ValueSource['source'] {
  const { source, need } = useContext(Values);
  const isMissing = isOpen && source === undefined;
  useEffect(() => {
    if (isMissing) need();
  }, [isMissing, need]);
  return source;
}
