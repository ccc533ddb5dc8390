import { useMemo, type ReactElement } from 'react';
import type { DatePart } from '../../../core/base/values/date-parts.js';
import { recipeOf, type SectionPart } from '../../../core/list/outline/recipe.js';
import { labelOfPath } from '../../../core/list/outline/by-field.js';
import { targetAt } from '../../../core/list/outline/schema-field.js';
import { levelId, type GroupLevel } from '../../../core/list/table/breakdown.js';
import { fieldColumn } from '../../../core/list/table/columns.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { findTarget, rootOf } from '../../../core/spec/schema/path.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import { BreakdownPicker } from '../outliner/breakdown-picker.js';
import type { ChangeListState } from './use-change-list.js';
import type { Grouping } from './use-grouping.js';

const NO_WORDS = {};

type Words = ReturnType<typeof useRuleWords>;

function withPart(label: string, part: SectionPart | DatePart, words: Words): string {
  const name = part === 'year_month' ? `${words.parts.year}, ${words.parts.month}` : words.parts[part];
  return words.part?.(label, name) ?? `${label} (${name})`;
}

/** The schema's label, unless the sectionizer has one that its path did not give it. */
function labelOf<Row>(level: GroupLevel<Row>, schema: Schema, words: Words): string | undefined {
  if (typeof level === 'string') {
    const { label } = fieldColumn(level, schema, {
      locale: 'en',
      timeZone: 'UTC',
      yes: '',
      no: '',
      numberOf: words.numberOf,
    });
    const part = findTarget(rootOf(schema), level)?.parts.at(-1);
    return part ? withPart(label, part, words) : label;
  }
  const recipe = recipeOf(level.key);
  const target = recipe && targetAt(schema, recipe.path);
  if (!target) return level.label ?? labelOfPath(levelId(level));
  const part = recipe.kind === 'date' ? recipe.part : undefined;
  if (level.label && level.label !== labelOfPath(part ? `${recipe.path}__${part}` : recipe.path))
    return level.label;
  return part ? withPart(pathLabel(target.steps), part, words) : pathLabel(target.steps);
}

interface GroupPickerProps<Row> {
  list: ChangeListState<Row>;
  schema: Schema;
  grouping: Grouping<Row>;
}

/** Lets the reader choose among a list's `groupOptions`. */
export function GroupPicker<Row>({
  list: { state, change },
  schema,
  grouping,
}: GroupPickerProps<Row>): ReactElement {
  const words = useRuleWords(NO_WORDS);
  const options = useMemo(
    () =>
      Array.from(grouping.options ?? [], ([id, level]) => ({
        key: id,
        id,
        label: labelOf(level, schema, words),
      })),
    [grouping, schema, words],
  );
  const value = grouping
    .levelsIn(state)
    .flatMap((level) => options.filter(({ id }) => id === levelId(level)));
  return (
    <BreakdownPicker
      options={options}
      value={value}
      onChange={(chosen) => change({ groupBy: chosen.map(levelId) })}
    />
  );
}
