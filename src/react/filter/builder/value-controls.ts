import { choicesAt, identity } from '../../../core/backends/describe/choices.js';
import { lookupOf, shapeOfOperator } from '../../../core/backends/describe/operators.js';
import { periodText } from '../../../core/backends/describe/period-words.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { PERIOD_PRESETS } from '../../../core/filter/builder/period-presets.js';
import { entriesOf, valuesRead } from '../../../core/filter/builder/rule.js';
import { isRejected, typingOf, writeEntry, type Entry } from '../../../core/filter/input/entry.js';
import type { GivenContext } from '../../../core/filter/input/given-text.js';
import { readWrittenEntry } from '../../../core/filter/input/written-entry.js';
import { argumentType, readsText } from '../../../core/spec/format/lookups.js';
import type { Period } from '../../../core/spec/format/period.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import type { Target } from '../../../core/spec/schema/path.js';
import { select, type Choice, type FilterControl } from './controls-of.js';
import type { FilterBuilderMessages } from './messages.js';

export interface Display {
  locale: string;
  timeZone: string;
  messages: FilterBuilderMessages;
}

type ValueContext = GivenContext & Display;

/** How the values of a rule are read and written. */
export function contextOf({ operator }: FilterRule, target: Target, display: Display): ValueContext {
  const lookup = lookupOf(operator);
  const choices = readsText(lookup) ? undefined : choicesAt(target, display.locale);
  return { ...display, field: target.field, type: argumentType(lookup, target.type), choices };
}

export interface ValueState {
  /** The text that was typed for the entry at a place, if it still holds that entry. */
  typedAt(index: number, entry: Entry): string | undefined;
  onType(index: number, text: string, entry: Entry): void;
  onChange(values: readonly Entry[]): void;
}

function periodControl(rule: FilterRule, { locale, messages }: Display, state: ValueState): FilterControl {
  const entries = entriesOf(rule);
  const own = rule.problem?.reason === 'invalid' || entries.includes(undefined) ? [] : [entries as Period];
  const periods = new Map([...PERIOD_PRESETS, ...own].map((period) => [period.join(' '), period]));
  const choices = [...periods].map(([value, item]): Choice<readonly Entry[]> => ({
    item,
    value,
    label: periodText(item, locale, messages),
  }));
  if (!own.length) choices.unshift({ item: [], value: '', label: messages.choose });
  return select('value-0', messages.value, own[0]?.join(' ') ?? '', choices, state.onChange);
}

/** The values to pick from, with one that is no choice listed as itself. Undefined where values are typed. */
function choicesFor(entry: Entry, { choices, type, messages }: ValueContext): Choice<Entry>[] | undefined {
  const yesOrNo = [
    { value: true, label: messages.yes },
    { value: false, label: messages.no },
  ];
  const listed = choices ?? (type === 'boolean' ? yesOrNo : undefined);
  if (!listed) return undefined;
  const all: Choice<Entry>[] = listed.map(({ value, label }) => ({
    item: value,
    value: keyOf(value, type),
    label,
  }));
  const value = keyOf(entry, type);
  if (entry !== undefined && !all.some((choice) => choice.value === value))
    all.unshift({ item: entry, value, label: value });
  return [{ item: undefined, value: '', label: messages.choose }, ...all];
}

function keyOf(entry: Entry, type: ValueContext['type']): string {
  if (entry === undefined || isRejected(entry)) return entry?.text ?? '';
  const key = identity(entry, type) as Scalar;
  // The empty string stands for no choice, and a choice may be blank text.
  return type === 'boolean' ? String(key === 1) : entry === '' ? '""' : String(key);
}

/** No control, one, two, or for a list one for each value and an empty one after them. */
export function valueControls(rule: FilterRule, context: ValueContext, state: ValueState): FilterControl[] {
  const { field, type, locale, messages } = context;
  const shape = shapeOfOperator(rule.operator);
  if (shape === 'period') return [periodControl(rule, context, state)];

  // A box that was emptied keeps its place, and with that the caret.
  const entries = shape === 'list' ? valuesRead(rule) : entriesOf(rule);
  const places =
    shape === 'list' && (!entries.length || entries.at(-1) !== undefined) ? [...entries, undefined] : entries;
  return places.map((entry, index) => {
    const key = `value-${index}`;
    const label = shape !== 'pair' ? messages.value : index ? messages.to : messages.from;
    const change = (next: Entry): void => state.onChange(places.with(index, next));
    const invalid = rule.problem?.reason === 'invalid' && (isRejected(entry) || !places.some(isRejected));
    const choices = choicesFor(entry, context);
    if (choices) return { ...select(key, label, keyOf(entry, type), choices, change), invalid };
    return {
      key,
      label,
      invalid,
      value: state.typedAt(index, entry) ?? writeEntry(entry, type, locale, typingOf(field)),
      onChange(text) {
        const next = readWrittenEntry(text, context);
        state.onType(index, text, next);
        change(next);
      },
    };
  });
}
