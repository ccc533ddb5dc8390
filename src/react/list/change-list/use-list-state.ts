import { useEffect, useMemo, useRef, useState } from 'react';
import { mergeDefined } from '../../../core/base/data/merge-defined.js';
import { sameData } from '../../../core/base/data/same-data.js';
import { readListState, writeListState, type ListState } from '../../../core/list/table/url-state.js';
import type { SpecError } from '../../../core/spec/format/error.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { useDefault } from '../../shared/defaults.js';
import { focusedElement } from '../../shared/primitives/text-box.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { navigateInPlace } from '../../shared/router/browser-location.js';
import { useUrl, type UrlProp } from '../../shared/router/use-location.js';

export interface ListStateOptions<Filter extends ExpressionSpec = Spec> extends UrlProp {
  /** The filter, search, ordering, page and page size. What it leaves out comes from `defaultValue`. */
  value?: Partial<ListState<Filter>>;
  /** The state at first, and what a URL without parameters means. @default the first 25 of all rows */
  defaultValue?: Partial<ListState<Filter>>;
  /** Called with each new state, also one that came from the URL. */
  onChange?: (state: ListState<Filter>) => void;
  /** Keeps the state in the URL, in place of `value`. A string stands before each parameter's name. @default false */
  inUrl?: boolean | string;
  /** The page sizes to choose from. @default [10, 25, 50, 100] */
  pageSizes?: readonly number[];
}

interface ListStateStore {
  state: ListState;
  /** Why the URL's filter could not be read. */
  damage: SpecError | undefined;
  /** False on a server that was told no URL, where showing rows would show them unfiltered. */
  isKnown: boolean;
  pageSizes: readonly number[];
  /** A correction takes the place of the history's current entry. */
  set(state: ListState, isCorrection?: boolean): void;
  /** Undefined where the state is not in the URL. */
  hrefOf: ((state: ListState) => string) | undefined;
}

export const TYPING_MS = 250;

const START: ListState = { filter: [], search: '', ordering: [], page: 1, pageSize: 25, cursor: undefined };
const PAGE_SIZES = [10, 25, 50, 100];

function typingIn(): Element | undefined {
  const element = focusedElement();
  return element?.matches('textarea, input:not([type="checkbox"], [type="radio"])') ? element : undefined;
}

/** The list's state, from props or from the URL. Edits show at once, however late the router takes them. */
export function useListState(
  { value, defaultValue, onChange, inUrl = false, pageSizes = PAGE_SIZES, url: ownUrl }: ListStateOptions,
  isGrouped = false,
  choosesColumns = false,
): ListStateStore {
  const isInUrl = inUrl !== false;
  const form = useStable({
    prefix: typeof inUrl === 'string' ? inUrl : '',
    defaults: mergeDefined<ListState>(START, defaultValue),
    pageSizes,
    isGrouped,
    choosesColumns,
  });
  const [own, setOwn] = useControlled(
    value && mergeDefined<ListState>(form.defaults, value),
    form.defaults,
    isInUrl ? undefined : onChange,
  );
  const knownUrl = useUrl(ownUrl, isInUrl);
  const url = knownUrl ?? '';
  const router = useDefault('router', undefined);
  const navigate = router?.navigateInPlace ?? router?.navigate ?? navigateInPlace;
  const read = useMemo(() => readListState(url, form), [url, form]);
  const inAddress = useStable(read.state);

  // `unseen` holds the states that the URL may still come to show, the one on screen last.
  const [edits, setEdits] = useState({ inAddress, unseen: [] as ListState[] });
  if (edits.inAddress !== inAddress) {
    const index = edits.unseen.findIndex((each) => sameData(each, inAddress));
    setEdits({
      inAddress,
      unseen: index < 0 || sameData(edits.unseen.at(-1), inAddress) ? [] : edits.unseen.slice(index + 1),
    });
  }
  const draft = edits.unseen.at(-1);
  const state = useStable(isInUrl ? (draft ?? inAddress) : own);

  const latest = useLatest({ url, form, navigate, onChange, inAddress });
  const typing = useRef<{ now?: Element; atLastEntry?: Element; written?: ListState }>({});
  const correction = useRef<ListState>(undefined);
  useEffect(() => {
    if (!draft) return;
    const write = (): void => {
      const { url, form, navigate, inAddress } = latest.current;
      const { now, atLastEntry, written } = typing.current;
      if (sameData(draft, inAddress) && (!written || sameData(written, inAddress))) return;
      typing.current = { now, atLastEntry: now, written: draft };
      // All that is typed into one box makes one entry in the history.
      const replace = draft === correction.current || (now !== undefined && now === atLastEntry);
      navigate(writeListState(url, draft, form), { replace });
    };
    const timer = setTimeout(write, typing.current.now ? TYPING_MS : 0);
    return () => clearTimeout(timer);
  }, [draft, latest]);

  useEffect(() => {
    // After a link or the back button, typing starts a new entry.
    if (!draft && !sameData(inAddress, typing.current.written)) typing.current = {};
  }, [draft, inAddress]);

  const reported = useRef(state);
  useEffect(() => {
    if (isInUrl && reported.current !== state) latest.current.onChange?.(state);
    reported.current = state;
  }, [isInUrl, state, latest]);

  return {
    state,
    damage: isInUrl && typeof state.filter === 'string' ? read.damage : undefined,
    isKnown: !isInUrl || knownUrl !== undefined,
    pageSizes: form.pageSizes,
    hrefOf: isInUrl ? (each) => writeListState(url, each, form) : undefined,
    set(next, isCorrection) {
      if (!isInUrl) return setOwn(next);
      if (isCorrection) correction.current = next;
      typing.current.now = typingIn();
      setEdits((old) => ({ ...old, unseen: [...old.unseen, next] }));
    },
  };
}
