import { hasChoices } from '../../backends/describe/choices.js';
import { fold } from '../../base/text/fold.js';
import { upper } from '../../base/text/upper.js';
import { startsWord } from '../../search/rank.js';
import { lookupFault } from '../../spec/check/rule.js';
import type { Spec } from '../../spec/format/types.js';
import { crossesToMany, fullPathOf, type Target } from '../../spec/schema/path.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import type { PartAsk } from '../tallies/source.js';

export interface FoundValue {
  value: string;
  /** How many rows hold it. */
  count: number;
}

/** Some asks, and what their answers come to. */
export interface TallyPlan<Result> {
  asks: readonly PartAsk[];
  read(answers: readonly TallyAnswer[]): Result;
}

/** The limit where any group may be the one that is looked for. */
export const MANY_GROUPS = 1000;
const FEW_GROUPS = 50;
// Anything longer is prose, and no name.
const LONGEST_VALUE = 120;

/** Whether only the data knows a field's values. */
export const isFreeText = (target: Target): boolean => target.field.type === 'text' && !hasChoices(target);

/** How well typed text fits a label: 0 is all of it, 1 the start of a word, and 2 anything less. */
export function fitOf(label: string, typed: string): 0 | 1 | 2 {
  const [text, term] = [fold(label), fold(typed.trim())];
  return text === term ? 0 : startsWord(text, term) ? 1 : 2;
}

/** Whether a value that was found for earlier text can stay. */
export const stillFits = (value: string, typed: string): boolean =>
  upper(value).includes(upper(typed.trim()));

/** The values of a text field that hold some text, best first, among the rows that `filter` selects. */
export function valueSearch(target: Target, typed: string, filter: Spec): TallyPlan<FoundValue[]> {
  const text = typed.trim();
  const path = fullPathOf(target);
  // A letter or two are inside nearly everything.
  const lookup = /^\w{1,2}$/.test(text) && !lookupFault('istartswith', target) ? 'istartswith' : 'icontains';
  const narrows = text !== '' && !lookupFault(lookup, target);
  // A filter picks rows, whose other related values come with them, and are counted only in part.
  const hasStrays = text !== '' && (!narrows || crossesToMany(target.steps));
  const matches = (value: string): boolean =>
    lookup === 'istartswith' ? upper(value).startsWith(upper(text)) : stillFits(value, text);
  return {
    asks: [
      {
        filters: narrows ? [filter, [lookup, path, text]] : [filter],
        by: [path],
        order: '-count',
        limit: hasStrays ? MANY_GROUPS : FEW_GROUPS,
      },
    ],
    read: ([answer]) =>
      answer!.groups
        .map(({ keys: [key], count }) => ({ value: String(key ?? ''), count }))
        .filter(({ value }) => value.trim() && value.length <= LONGEST_VALUE && matches(value))
        .sort((a, b) => (text ? fitOf(a.value, text) - fitOf(b.value, text) : 0))
        .slice(0, FEW_GROUPS),
  };
}
