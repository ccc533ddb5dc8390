import { getAlphabet } from '../../base/text/alphabet.js';
import { toShown } from '../../list/table/columns.js';
import type { Spec } from '../../spec/format/types.js';
import { crossesToMany, keySteps, pathOf, resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { NotOffered, type TallySource } from '../tallies/source.js';
import { groupingOf, selectGroup } from './grouping.js';
import type { Level } from './level.js';
import { measurer, type Measure, type Measured, type Size } from './measure.js';
import { countStarts, finalStarts, selectLetters } from './starts.js';

/** A section as a server counted it, before it has a key and a place. */
export interface Counted extends Size {
  /** The field's value, a band's lower edge, a part of a date or a letter. */
  value: unknown;
  /** Of a related row. */
  name?: string | undefined;
  /** Selects its rows from among those that were counted. */
  spec: Spec;
}

export interface CountedLevel {
  counted: Counted[];
  /** Whether the server's limit left the smallest out. */
  more: boolean;
}

export interface CountOptions {
  /** Applied one after the other. */
  filters: readonly Spec[];
  locale: string;
  signal: AbortSignal;
  /** Asked where the server does not group by a relation's name. Without it, no related row is named. */
  fetchNames?(relation: RelationField, keys: string[]): Promise<[string, string][]>;
}

async function countLetters(
  level: Level,
  target: Target,
  locale: string,
  measure: Measure,
): Promise<CountedLevel> {
  const alphabet = getAlphabet(locale);
  const { starts, more } = await countStarts(level.path, alphabet, measure);
  const byLetter = new Map<string, Size[]>();
  for (const start of finalStarts(starts)) {
    const letter = alphabet.letterOf(start.text ?? '');
    byLetter.set(letter, [...(byLetter.get(letter) ?? []), start]);
  }
  // Means do not add up, and nor do counts where one row can have both "apple" and "Avocado".
  const addsUp = !level.figures.length && !crossesToMany(target.steps);
  const counted = Array.from(byLetter, async ([letter, sizes]): Promise<Counted> => {
    const spec = selectLetters(starts, target, alphabet, (each) => each === letter);
    const parts = addsUp || sizes.length === 1 ? sizes : (await measure([], spec)).groups;
    const count = parts.reduce((sum, part) => sum + part.count, 0);
    return { value: letter || null, count, aggregates: parts[0]!.aggregates, spec };
  });
  return { counted: await Promise.all(counted), more };
}

/** Groups by a relation, with each related row's name as a second key where it can be had. */
async function measureNamed(
  target: Target,
  measure: Measure,
  { fetchNames }: CountOptions,
): Promise<Measured> {
  const relation = target.field as RelationField;
  const path = pathOf(target.steps);
  const namePath = pathOf(toShown(target).steps);
  if (namePath !== pathOf([...target.steps, ...keySteps(relation)])) {
    try {
      return await measure([path, namePath]);
    } catch (error) {
      if (!(error instanceof NotOffered)) throw error;
    }
  }
  const { groups, more } = await measure([path]);
  const keys = groups.flatMap(({ keys: [key] }) => (key === null ? [] : String(key)));
  const names = new Map(relation.autocomplete ? await fetchNames!(relation, keys) : undefined);
  return {
    more,
    groups: groups.map((group) => ({ ...group, keys: [group.keys[0], names.get(String(group.keys[0]))] })),
  };
}

/** The sections of one level, among the rows that the filters select. With no level, they are all one section. */
export async function countSections(
  source: TallySource,
  level: Level | undefined,
  options: CountOptions,
): Promise<CountedLevel> {
  const measure = measurer(source, options.filters, level?.figures ?? [], options.signal);
  if (!level) {
    const [{ count }] = (await measure([])).groups as [Measured['groups'][number]];
    return { counted: count ? [{ value: null, count, aggregates: {}, spec: [] }] : [], more: false };
  }
  const target = resolvePath(rootOf(source.options.schema), level.path);
  if (level.kind === 'letter') return countLetters(level, target, options.locale, measure);
  const grouping = groupingOf(level, target);
  const isNamed = options.fetchNames && level.kind === 'field' && target.field.type === 'relation';
  const { groups, more } = await (isNamed ? measureNamed(target, measure, options) : measure(grouping.by));
  const counted = groups.map(({ keys, ...size }) => ({
    ...size,
    value: keys[0] === null ? null : grouping.valueOf(keys),
    ...(isNamed && keys[1] ? { name: String(keys[1]) } : {}),
    spec: selectGroup(level.path, grouping, keys),
  }));
  return { counted, more };
}
