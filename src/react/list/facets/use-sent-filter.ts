import { useEffect, useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import type { Spec } from '../../../core/spec/format/types.js';

// An app that has not taken a filter by then has refused it.
const LATEST_MS = 3000;

/**
 * The app's filter, or the last one sent while the app has yet to take it.
 * A second choice would otherwise start from the old filter, and lose the first.
 */
export function useSentFilter(
  given: Spec | undefined,
): [filter: Spec | undefined, send: (filter: Spec) => void] {
  const [state, setState] = useState({ given, sent: [] as readonly Spec[] });
  let { sent } = state;
  if (!sameData(state.given, given)) {
    const index = sent.findIndex((each) => sameData(each, given));
    sent = index < 0 ? [] : sent.slice(index + 1);
    setState({ given, sent });
  }
  useEffect(() => {
    if (!sent.length) return;
    const timer = setTimeout(() => setState((old) => ({ ...old, sent: [] })), LATEST_MS);
    return () => clearTimeout(timer);
  }, [sent]);
  return [sent.at(-1) ?? given, (filter) => setState((old) => ({ ...old, sent: [...old.sent, filter] }))];
}
