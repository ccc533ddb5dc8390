import { quote } from '../../base/text/quote.js';
import { writeTerm } from '../../spec/check/ordering-terms.js';
import { pathOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { recipeOf } from '../outline/recipe.js';
import { targetAt } from '../outline/schema-field.js';
import type { Sectionizer } from '../outline/types.js';
import { groupOrdering } from './columns.js';

/** One level of a table's groups. */
export type GroupLevel<Row> = string | Sectionizer<Row>;

/** What stands for a level in a list's state. */
export function levelId<Row>(level: GroupLevel<Row>): string {
  const id =
    typeof level === 'string' ? level : (level.id ?? (typeof level.key === 'string' ? level.key : undefined));
  if (id) return id;
  throw new TypeError(`A sectionizer needs an id for the reader to choose it, and ${quote(level)} has none.`);
}

/** What the reader can choose from: the options, after any of the app's own levels that they lack. */
export function levelOptions<Row>(
  own: readonly GroupLevel<Row>[],
  options: readonly GroupLevel<Row>[],
): Map<string, GroupLevel<Row>> {
  const offered = new Map(options.map((level) => [levelId(level), level]));
  const twice = options.find((level) => offered.get(levelId(level)) !== level);
  if (twice)
    throw new TypeError(`Two of groupOptions are both ${quote(levelId(twice))}. Give each its own id.`);
  const others = own.filter((level) => !offered.has(levelId(level)));
  return new Map([...others.map((level) => [levelId(level), level] as const), ...offered]);
}

/** The levels that some ids name. One that is no longer offered, as in an old link, is left out. */
export const chosenLevels = <Row>(
  ids: readonly string[],
  options: ReadonlyMap<string, GroupLevel<Row>>,
): GroupLevel<Row>[] => [...new Set(ids)].flatMap((id) => options.get(id) ?? []);

// The other parts recur, so no sort by the date keeps their groups together.
const RUNNING_PARTS = ['year', 'iso_year', 'year_month', 'date'];

/** As `groupOrdering`, where a ready-made sectionizer sorts by its field too. */
export function breakdownOrdering<Row>(
  levels: readonly GroupLevel<Row>[],
  schema: Schema,
  sortsByCount: boolean,
): string[] {
  return levels.flatMap((level) => {
    if (typeof level === 'string') return groupOrdering([level], schema, sortsByCount);
    const recipe = recipeOf(level.key);
    const isRunning = recipe && (recipe.kind !== 'date' || RUNNING_PARTS.includes(recipe.part));
    const target = isRunning && targetAt(schema, recipe.path);
    if (!target || !groupOrdering([pathOf(target.steps)], schema).length) return [];
    return writeTerm({ path: pathOf(target.steps), descending: level.descending ?? false });
  });
}
