import { tidy, toNumber } from '../../list/outline/numbers.js';
import type { Spec } from '../../spec/format/types.js';
import { resolvePath, rootOf } from '../../spec/schema/path.js';
import type { TallyGroup, TallyKey } from '../../spec/tally/types.js';
import { NotOffered, type PartAsk, type TallySource } from '../tallies/source.js';
import type { Figure } from './level.js';

/** How many rows there are, and their figures by name. */
export interface Size {
  count: number;
  aggregates: Record<string, unknown>;
}

export interface Measured {
  groups: (Size & { keys: unknown[] })[];
  /** Whether the smallest groups were left out. */
  more: boolean;
}

/** Groups some rows, or those of them that `narrowed` selects. */
export type Measure = (by: readonly TallyKey[], narrowed?: Spec) => Promise<Measured>;

type Total = NonNullable<PartAsk['totals']>[number];

/** A tally's sum of nothing is 0, and an outline's is null. The least value tells the two apart. */
function totalsFor({ kind, path }: Figure): Total[] {
  if (kind === 'count') return [];
  if (kind === 'sum') return [['sum', path!], ['min', path!]]; // prettier-ignore
  return [[kind === 'mean' ? 'avg' : kind, path!]];
}

function figureFrom({ kind }: Figure, values: TallyGroup['totals']): unknown {
  if (values.includes(null)) return null;
  const number = toNumber(values[0]);
  if (Number.isNaN(number)) return values[0];
  return kind === 'sum' || kind === 'mean' ? tidy(number) : number;
}

/** Gives groups with the figures that `aggregate` would work out from their rows. */
export function measurer(
  source: TallySource,
  filters: readonly Spec[],
  figures: readonly Figure[],
  signal: AbortSignal,
): Measure {
  const totals = [...new Map(figures.flatMap(totalsFor).map((total) => [String(total), total])).values()];
  const valueCounts = figures.filter(({ kind, path }) => kind === 'count' && path);

  function hasValue(path: string): Spec {
    const { type, special } = resolvePath(rootOf(source.options.schema), path);
    const isSet: Spec = ['isnull', path, false];
    return type === 'text' && !special ? ['and', isSet, ['not', ['exact', path, '']]] : isSet;
  }

  return async (by, narrowed = []) => {
    const common = { by, filters: [...filters, narrowed], order: '-count' } as const;
    const main = { ...common, totals };
    if (!source.offers(main)) {
      const paths = [
        ...by.map((key) => (typeof key === 'string' ? key : key.path)),
        ...totals.map(([, path]) => path),
      ];
      throw new NotOffered(`The server has no tally of ${[...new Set(paths)].join(', ')}.`);
    }
    // A tally counts rows, so a count of values is one of the rows that have a value.
    const others = valueCounts.map(({ path }) => ({
      ...common,
      filters: [...common.filters, hasValue(path!)],
    }));
    const [answer, ...withValues] = await Promise.all(
      [main, ...others].map((ask) => source.answer(ask, signal)),
    );
    const sizes = withValues.map(
      ({ groups }) => new Map(groups.map(({ keys, count }) => [JSON.stringify(keys), count])),
    );

    function figureOf(figure: Figure, group: TallyGroup): unknown {
      if (!figure.path) return group.count;
      const at = valueCounts.indexOf(figure);
      if (at >= 0) return sizes[at]!.get(JSON.stringify(group.keys)) ?? (withValues[at]!.more ? null : 0);
      const valueOf = (total: Total) =>
        group.totals[totals.findIndex((each) => String(each) === String(total))]!;
      return figureFrom(figure, totalsFor(figure).map(valueOf));
    }
    return {
      more: answer!.more,
      groups: answer!.groups.map((group) => ({
        keys: group.keys,
        count: group.count,
        aggregates: Object.fromEntries(figures.map((figure) => [figure.name, figureOf(figure, group)])),
      })),
    };
  };
}
