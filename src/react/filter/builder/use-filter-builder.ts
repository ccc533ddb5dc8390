import { useMemo, useState } from 'react';
import { shapeOfOperator } from '../../../core/backends/describe/operators.js';
import { sameData } from '../../../core/base/data/same-data.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { FilterActions } from '../../../core/filter/builder/actions.js';
import { allActions } from '../../../core/filter/builder/all-actions.js';
import {
  expressionActions,
  type ExpressionActions,
} from '../../../core/filter/builder/expression-actions.js';
import type { FilterNode, FilterRule } from '../../../core/filter/builder/nodes.js';
import { valuesRead, entriesOf } from '../../../core/filter/builder/rule.js';
import type { Entry } from '../../../core/filter/input/entry.js';
import { dayTakenFor } from '../../../core/filter/input/written-entry.js';
import { readGiven } from '../../inputs/widgets/read-given.js';
import { useDefault, useLocale, useMessages } from '../../shared/defaults.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import {
  comparisonControls,
  fieldControl,
  fieldsIn,
  groupControls,
  otherControls,
  type ControlOption,
  type FilterControl,
} from './controls-of.js';
import type { ExpressionProps } from './expression-props.js';
import { filterBuilderMessages, type FilterBuilderMessages } from './messages.js';
import { noteOn } from './note.js';
import {
  useFilterState,
  type FilterBuilderState,
  type UseFilterBuilderOptions,
  type WithExpressionSpec,
} from './use-filter-state.js';
import { useStrict } from './use-strict.js';
import { contextOf, valueControls, type Display } from './value-controls.js';

export type { FilterBuilderState, UseFilterBuilderOptions };

interface DisplayOptions {
  /** For reading typed numbers and dates, and naming months. @default the provider's, or the page's language */
  locale?: string;
  /** For reading a typed moment as a day. @default the provider's, or 'UTC' */
  timeZone?: string;
  /** Replacements for any label or note, over the provider's. */
  messages?: Overrides<FilterBuilderMessages>;
}

export interface HeadlessFilterBuilder extends FilterBuilderState {
  actions: FilterActions & ExpressionActions;
  /** The paths that a rule at the top can be made on, as `value`, with their labels. */
  fields: readonly ControlOption[];
  /** The controls of a rule or group, in reading order. */
  controlsOf(node: FilterNode): FilterControl[];
  /** Why a rule is not applied, or what its controls alone do not say, such as the day that a typed date was taken for. */
  noteOf(rule: FilterRule): string | undefined;
  /** Every string of FilterBuilder in the provider's language, such as `addRule`. */
  messages: FilterBuilderMessages;
}

/** A rule's values, with each string read as its field's type. */
function readValues(rule: FilterRule, display: Display): Entry[] {
  const { target, operator, values } = rule;
  if (!target) return [...values];
  const context = contextOf(rule, target, display);
  if (shapeOfOperator(operator) !== 'period') return values.map((value) => readGiven(value, context));
  // A period is a unit and two counts.
  return values.map((value, i) => (i ? readGiven(value, { ...context, type: 'integer' }) : value));
}

/** FilterBuilder without its markup: a tree of rules and groups, the controls of each, and the edits to it. */
export function useFilterBuilder(
  options: ExpressionProps<UseFilterBuilderOptions> & DisplayOptions,
): WithExpressionSpec<HeadlessFilterBuilder>;
export function useFilterBuilder(options: UseFilterBuilderOptions & DisplayOptions): HeadlessFilterBuilder;
export function useFilterBuilder(
  options: (UseFilterBuilderOptions | ExpressionProps<UseFilterBuilderOptions>) & DisplayOptions,
): HeadlessFilterBuilder {
  const state = useFilterState(options as UseFilterBuilderOptions);
  useStrict(state);
  const { store } = state;
  const messages = useMessages('filterBuilder', filterBuilderMessages, options.messages);
  const locale = useLocale(options.locale);
  const timeZone = useDefault('timeZone', options.timeZone) ?? 'UTC';
  const display = useMemo(() => ({ messages, locale, timeZone }), [messages, locale, timeZone]);
  const latest = useLatest(display);
  const actions = useMemo<FilterActions & ExpressionActions>(
    () => ({
      ...allActions(store.actions),
      ...expressionActions(store.actions),
      setValues: (id, values) =>
        store.actions.setValues(id, values, (rule) => readValues(rule, latest.current)),
    }),
    [store, latest],
  );
  // What is typed stays as typed: "1." is not rewritten to "1".
  const [typed, setTyped] = useState<Record<string, { text: string; entry: Entry }>>({});

  return useMemo(() => {
    const { messages, locale } = display;

    const placeOf = (id: string, index: number, { type }: { type: string }): string =>
      [id, index, type, locale].join();

    function typedAt(place: string, entry: Entry): string | undefined {
      const kept = typed[place];
      return kept && sameData(kept.entry, entry) ? kept.text : undefined;
    }

    /** Shows back each day that was not written plainly, whether through a control or through `setValues`. */
    function readAs(rule: FilterRule): string | undefined {
      if (!rule.target || !rule.spec || shapeOfOperator(rule.operator) === 'period') return undefined;
      const context = contextOf(rule, rule.target, display);
      const used = entriesOf(rule);
      const days = valuesRead(rule).flatMap((entry, index) => {
        const text = typedAt(placeOf(rule.id, index, context), entry) ?? rule.values[index];
        return (used.includes(entry) && dayTakenFor(text, entry, context)) || [];
      });
      return days.length ? messages.readAs!(messages.joinValues!(days)) : undefined;
    }

    function controlsOf(node: FilterNode): FilterControl[] {
      if (node.kind === 'group') return groupControls(node, actions, messages);
      const { id, target } = node;
      const field = fieldControl(node, actions, messages);
      if (!target) return [field];
      const head = [
        field,
        ...comparisonControls(node, target, actions, messages),
        ...otherControls(node, actions, messages),
      ];
      if (node.other) return head;
      const context = contextOf(node, target, display);
      const values = valueControls(node, context, {
        typedAt: (index, entry) => typedAt(placeOf(id, index, context), entry),
        onType: (index, text, entry) =>
          setTyped((old) => ({ ...old, [placeOf(id, index, context)]: { text, entry } })),
        onChange: (entries) => store.actions.setValues(id, entries),
      });
      return [...head, ...values];
    }

    return {
      ...state,
      actions,
      messages,
      controlsOf,
      noteOf: (rule) => [noteOn(rule, messages), readAs(rule)].filter(Boolean).join(' ') || undefined,
      // Listed only where it is asked for, since it walks every relation.
      get fields() {
        return fieldsIn(state.root.scope);
      },
    };
  }, [state, store, actions, display, typed]);
}
