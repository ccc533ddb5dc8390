import { quote } from '../../base/text/quote.js';
import { writeTerm } from '../../spec/check/ordering-terms.js';
import { termIn, type Ordering } from '../../spec/check/ordering.js';
import { findTarget, pathOf, rootOf } from '../../spec/schema/path.js';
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

/** The field whose order keeps a level's groups together, where each group spans many of its values. */
function spannedBy<Row>(level: GroupLevel<Row>, schema: Schema): string | undefined {
  if (typeof level === 'string') {
    const target = findTarget(rootOf(schema), level);
    return target && RUNNING_PARTS.includes(target.parts.at(-1)!) ? pathOf(target.steps) : undefined;
  }
  const recipe = recipeOf(level.key);
  const spans =
    recipe && (recipe.kind === 'date' ? RUNNING_PARTS.includes(recipe.part) : recipe.kind !== 'field');
  return spans ? recipe.path : undefined;
}

/**
 * As `groupOrdering`, where a ready-made sectionizer or a date part sorts by its field too. A year, a band or a letter
 * gives way to the reader's `ordering`: the order of its field would leave no ties for that to sort.
 */
export function breakdownOrdering<Row>(
  levels: readonly GroupLevel<Row>[],
  schema: Schema,
  sortsByCount: boolean,
  ordering: Ordering,
): string[] {
  return levels.flatMap((level) => {
    const spanned = spannedBy(level, schema);
    if (typeof level === 'string' && !spanned) return groupOrdering([level], schema, sortsByCount);
    const own = typeof level === 'string' ? undefined : level;
    const recipe = own && recipeOf(own.key);
    const written = recipe?.kind === 'field' ? recipe.path : spanned;
    const target = written && targetAt(schema, written);
    const path = target && pathOf(target.steps);
    if (!path || !groupOrdering([path], schema).length) return [];
    if (spanned && ordering.length && termIn(schema, ordering[0]!).path !== path) return [];
    return writeTerm({ path, descending: own?.descending ?? false });
  });
}
