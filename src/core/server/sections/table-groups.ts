import type { CompileOptions } from '../../backends/evaluate/compile.js';
import { tally } from '../../backends/evaluate/tally.js';
import { orError } from '../../base/data/to-error.js';
import { keyToken } from '../../list/outline/keys.js';
import type { OutlineContext, SectionGroup } from '../../list/outline/types.js';
import { withSchema } from '../../list/outline/with-schema.js';
import type { GroupLevel } from '../../list/table/breakdown.js';
import { heldAt } from '../../list/table/cell.js';
import { toShown } from '../../list/table/columns.js';
import { cellToken, sectionizerGrouper, type Grouper } from '../../list/table/group-sizes.js';
import type { Spec } from '../../spec/format/types.js';
import {
  crossesToMany,
  findTarget,
  pathOf,
  resolvePath,
  rootOf,
  type Target,
} from '../../spec/schema/path.js';
import { or } from '../../spec/write/combine.js';
import { ReplyError } from '../http/errors.js';
import { NotOffered, type TallySource } from '../tallies/source.js';
import { keyFor } from './arrange.js';
import { countSections, type CountedLevel, type CountOptions } from './count-sections.js';
import { groupingOf, selectGroup, type Grouping } from './grouping.js';
import { levelOf, type Level } from './level.js';

/** A way to have a server count one level of a table's groups. */
export interface Way<Row> extends Pick<Grouper<Row>, 'tokensIn'> {
  level: Level;
  tokenOf(value: unknown): string;
  /** Whether no heading stands for several of the server's groups, as a time shown to the minute does. */
  isOneToOne: boolean;
}

type Context = OutlineContext & CompileOptions;

function groupingFor(level: Level, { schema }: CompileOptions): Grouping | undefined {
  return level.kind === 'letter' ? undefined : groupingOf(level, resolvePath(rootOf(schema), level.path));
}

/** The keys that a server would count some rows under. Undefined where the rows do not say. */
function keysOf(rows: readonly object[], { by }: Grouping, options: CompileOptions): unknown[][] | undefined {
  const groups = orError(() => tally(rows, { by }, options));
  return groups instanceof Error ? undefined : groups.map(({ keys }) => keys);
}

/** Matches by a related row's key or a part of a date, which the heading does not show as it is. */
function byKey<Row extends object>(level: Level, context: Context): Way<Row> {
  const grouping = groupingFor(level, context)!;
  const tokensIn = ({ items }: SectionGroup<Row>): string[] =>
    keysOf(items, grouping, context)?.map(([key]) => String(key)) ?? [];
  return { level, tokenOf: String, tokensIn, isOneToOne: true };
}

function byCell<Row extends object>(written: string, shown: Target, context: Context): Way<Row> {
  const path = pathOf(shown.steps);
  const tokenOf = cellToken(written, context.schema, context);
  return {
    level: { kind: 'field', path, figures: [] },
    tokenOf: (value) => tokenOf({ [path]: value }),
    tokensIn: ({ items }) => new Set(items.map(tokenOf)),
    isOneToOne: !shown.scalar.format && shown.type !== 'datetime' && shown.type !== 'time',
  };
}

function waysForPath<Row extends object>(path: string, page: readonly Row[], context: Context): Way<Row>[] {
  const target = findTarget(rootOf(context.schema), path);
  // A cell lists all of a row's related rows, and no tally groups by such a list.
  if (!target || crossesToMany(target.steps)) return [];
  const own = { path: pathOf(target.steps), figures: [] };
  const part = target.parts.at(-1);
  if (part)
    return part === 'time' ? [] : [byKey({ ...own, kind: 'date', part, timeZone: undefined }, context)];
  const shown = toShown(target);
  const names = shown.steps.map(({ name }) => name);
  const isSent = page.every((row) => heldAt(row, names).every(({ kind }) => kind === 'value'));
  const isRelation = target.field.type === 'relation';
  return [
    ...(isSent || names.length === 1 ? [byCell<Row>(path, shown, context)] : []),
    ...(isRelation ? [byKey<Row>({ ...own, kind: 'field' }, context)] : []),
  ];
}

/** The best comes first. There is none for what only a function knows. */
export function waysToCount<Row extends object>(
  given: GroupLevel<Row>,
  page: readonly Row[],
  context: Context,
): Way<Row>[] {
  if (typeof given === 'string') return waysForPath(given, page, context);
  const { schema, timeZone } = context;
  const sectionizer = withSchema<Row>([{ key: given.key }], schema)[0]!;
  const level = orError(() => levelOf(sectionizer, schema, timeZone));
  if (level instanceof Error) return [];
  const { tokensIn } = sectionizerGrouper(sectionizer, context);
  const tokenOf = (value: unknown): string => keyToken(keyFor(sectionizer, value, context));
  return [{ level, tokenOf, tokensIn, isOneToOne: level.kind !== 'letter' }];
}

export interface CountedGroups extends CountedLevel {
  /** The index of the way that the server took. */
  way: number;
}

/** @throws NotOffered where the server takes none of the ways. */
export async function countGroups(
  source: TallySource,
  levels: readonly Level[],
  options: CountOptions,
): Promise<CountedGroups> {
  for (const [way, level] of levels.entries()) {
    try {
      return { ...(await countSections(source, level, options)), way };
    } catch (error) {
      // A site without tallies may answer every unknown URL with its page.
      if (!(error instanceof NotOffered || error instanceof ReplyError)) throw error;
    }
  }
  throw new NotOffered('The server does not count these groups.');
}

/** Selects all the rows of the groups that some rows are in. Undefined where those cannot be told. */
export function selectGroupsOf<Row extends object>(
  rows: readonly Row[],
  { level, isOneToOne }: Way<Row>,
  options: CompileOptions,
): Spec | undefined {
  const grouping = isOneToOne ? groupingFor(level, options) : undefined;
  const keys = grouping && keysOf(rows, grouping, options);
  return keys?.length ? or(...keys.map((each) => selectGroup(level.path, grouping!, each))) : undefined;
}
