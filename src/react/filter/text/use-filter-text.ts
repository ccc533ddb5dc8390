import { useId, useMemo, useState } from 'react';
import type { Vocabulary } from '../../../core/backends/describe/vocabulary.js';
import { mergeMessages } from '../../../core/base/text/messages.js';
import { refusalOf } from '../../../core/filter/builder/refusal.js';
import {
  completeQuery,
  type CompleteQueryOptions,
  type QueryCompletion,
} from '../../../core/filter/query-text/complete.js';
import { QueryError } from '../../../core/filter/query-text/error.js';
import { writeLeniently } from '../../../core/filter/query-text/format.js';
import { lookalikesIn, type Lookalike } from '../../../core/filter/query-text/lookalikes.js';
import { meaningOf } from '../../../core/filter/query-text/meaning.js';
import { parseQuery } from '../../../core/filter/query-text/parse.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useLocale } from '../../shared/defaults.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import type { FilterBuilderState, WithExpressionSpec } from '../builder/use-filter-state.js';
import { useRuleWords } from '../use-rule-words.js';

export type UseFilterTextOptions = Pick<CompleteQueryOptions, 'locale' | 'messages'>;

export interface FilterTextState {
  /** What was typed, or else the builder's spec as text. */
  text: string;
  /** Whether `text` was typed, and not written from the spec. */
  isTyped: boolean;
  /** Whether `text` says what the builder's spec says. */
  isApplied: boolean;
  /** Whether `text` was sent to a strict builder's app, which does not hold it. */
  isProposed?: boolean;
  /** The first fault in `text`. */
  error: QueryError | undefined;
  /** The words in `text` that are read as values, though they also name a field that would fit. */
  lookalikes?: readonly Lookalike[];
  /** Shows the text, and applies it if it is valid and means something new. */
  setText(text: string): void;
  /** Goes back to the builder's spec as text. */
  revert(): void;
  /** What could come at an offset in `text`. */
  completeAt(caret: number): QueryCompletion[];
}

const NONE = {};

interface Draft {
  text: string;
  /** The text as it was read, and under which options. */
  reading: Spec | QueryError;
  options: object;
  /** The meaning of the filter in force when it was typed. A filter that means anything else came from elsewhere. */
  basis: string;
  /** A reset gives the tree a new root. */
  rootId: string;
}

/** FilterText without its markup: a builder's spec as text that can be edited. */
export function useFilterText(
  builder: WithExpressionSpec<FilterBuilderState>,
  display?: UseFilterTextOptions,
): FilterTextState;
export function useFilterText(builder: FilterBuilderState, display?: UseFilterTextOptions): FilterTextState;
export function useFilterText(
  given: WithExpressionSpec<FilterBuilderState>,
  display: UseFilterTextOptions = {},
): FilterTextState {
  const builder = given as FilterBuilderState;
  const locale = useLocale(display.locale);
  const words = useRuleWords(NONE);
  const { spec, schema, root, actions, openRun } = builder;
  const { allowRegex, allowQuantifiers, allowRelativeDates, allowExpressions } = root.scope;
  const options = useMemo(
    () => ({ schema, allowRegex, allowQuantifiers, allowRelativeDates, allowExpressions }),
    [schema, allowRegex, allowQuantifiers, allowRelativeDates, allowExpressions],
  );
  const written = useMemo(() => {
    const text = attempt(() => writeLeniently(spec, schema));
    return text instanceof SpecError ? '' : text;
  }, [spec, schema]);
  const meaning = useMemo(() => meaningOf(spec, options), [spec, options]);
  const basis = meaning ?? `invalid ${written}`;

  const [kept, setDraft] = useState<Draft>();
  // Text that a strict builder's app does not hold stays until the box is left.
  const run = useId();
  const isOpen = openRun === run;
  const draft = kept?.rootId === root.id && (kept.basis === basis || isOpen) ? kept : undefined;
  // Forgotten, so that undo and redo do not bring it back with the old meaning.
  useBeforePaint(
    () => setDraft((old) => (old?.basis === basis || isOpen ? old : undefined)),
    [basis, isOpen],
  );

  const text = draft?.text ?? written;
  const { error, isApplied } = useMemo(() => {
    if (!draft && meaning !== undefined) return { error: undefined, isApplied: true };
    const reading = draft?.options === options ? draft.reading : read(text, options);
    if (reading instanceof QueryError) return { error: reading, isApplied: false };
    return { error: undefined, isApplied: meaningOf(reading, options) === meaning };
  }, [draft, text, meaning, options]);

  const lookalikes = useMemo(() => (draft ? lookalikesIn(draft.text, options) : []), [draft, options]);

  return {
    text,
    isTyped: draft !== undefined,
    isApplied,
    isProposed: isOpen && !isApplied && !error,
    error,
    lookalikes,
    setText(next) {
      const reading = withinDemands(read(next, options), next, builder);
      const sent = draft?.basis ?? basis;
      const nextBasis = reading instanceof QueryError ? sent : meaningOf(reading, options)!;
      setDraft({ text: next, reading, options, basis: nextBasis, rootId: root.id });
      if (nextBasis !== sent) actions.replace(root.id, reading as Spec, run);
    },
    revert: () => setDraft(undefined),
    completeAt: (caret) =>
      completeQuery(text, caret, {
        ...options,
        locale,
        messages: mergeMessages<Vocabulary>(words, display.messages),
      }),
  };
}

/** Text must keep to the app's limits and validators, as the other views do. */
function withinDemands(
  reading: Spec | QueryError,
  text: string,
  { root, limits }: FilterBuilderState,
): Spec | QueryError {
  const refusal = reading instanceof QueryError ? undefined : refusalOf(reading, root, limits);
  if (!refusal) return reading;
  const { message, code, params } = refusal;
  return new QueryError(message, { start: 0, end: text.length }, { code, params });
}

function read(text: string, options: CompleteQueryOptions): Spec | QueryError {
  return attempt(() => parseQuery(text, options)) as Spec | QueryError;
}
