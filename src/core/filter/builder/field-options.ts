import { searchLabels } from '../../search/rank.js';
import { labelOf, pathLabel } from '../../spec/schema/labels.js';
import { pathOf, targetOf, type Step } from '../../spec/schema/path.js';
import type { RelationField, Schema } from '../../spec/schema/types.js';
import { offeredParts } from './offered.js';

export interface FieldOption {
  steps: readonly Step[];
  path: string;
  label: string;
  /** The labels of the relations on the way from the level being searched. */
  context: string;
}

// A schema whose relations all refer to one another has more paths than anyone could search.
const MOST_SEARCHED = 50_000;

const searchable = new WeakMap<Schema, FieldOption[]>();

function levelOf(fields: Schema, before: readonly Step[]): FieldOption[] {
  const context = pathLabel(before);
  return Object.entries(fields).map(([name, field]) => {
    const steps = [...before, { name, field }];
    return { steps, path: pathOf(steps), label: labelOf({ name, field }), context };
  });
}

/** Every field below a level, nearest first. A path may come back to a kind of row once, as `manager__name` does. */
export function allBelow(fields: Schema): FieldOption[] {
  if (!searchable.has(fields)) {
    const options = levelOf(fields, []);
    for (const { steps } of options) {
      const met = [fields, ...steps.map((step) => (step.field as RelationField).fields)];
      const related = met.pop();
      if (options.length > MOST_SEARCHED) break;
      if (!related || met.filter((each) => each === related).length > 1) continue;
      for (const option of levelOf(related, steps)) options.push(option);
    }
    searchable.set(fields, options);
  }
  return searchable.get(fields)!;
}

/** Whether a rule can be made on the field itself. A schema can forbid that, with `lookups: []`. */
export function canFilterOn(steps: readonly Step[], allowRegex: boolean): boolean {
  const target = targetOf(steps);
  return !target.scalar.lookups || offeredParts(target, { allowRegex }).length > 0;
}

/** The fields of one level, or with a query those that match at any depth below it. */
export function fieldOptions(fields: Schema, query: string, allowRegex: boolean): FieldOption[] {
  const options = query.trim()
    ? searchLabels(allBelow(fields), query.replace(/__|[›>.]/g, ' '))
    : levelOf(fields, []);
  return options.filter(
    ({ steps }) => steps.at(-1)!.field.type === 'relation' || canFilterOn(steps, allowRegex),
  );
}
