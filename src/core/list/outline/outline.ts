import { toGetter, type Accessor } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';
import { indexKeys, keyComparator, keyToken, kindOf, NO_VALUE } from './keys.js';
import type {
  OutlineContext,
  OutlineOptions,
  Section,
  SectionGroup,
  Sectionizer,
  Sectionizers,
} from './types.js';

/** Makes the sections of one level out of some items. `positions` says where each is among all, unless they are all. */
type Splitter<Item> = (
  some: readonly Item[],
  positions: readonly number[] | undefined,
  place: string,
  path: string,
) => Section<Item>[];

interface Bucket<Item> extends SectionGroup<Item> {
  code: number;
  items: Item[];
  aggregates: Record<string, unknown>;
  positions: number[] | undefined;
}

function createSplitter<Item>(
  all: readonly Item[],
  sectionizer: Sectionizer<Item>,
  context: OutlineContext,
  depth: number,
  splitInside: Splitter<Item> | undefined,
): Splitter<Item> {
  const { key, id = typeof key === 'string' ? key : '', order = 'key', descending } = sectionizer;
  if (order !== 'key' && order !== 'size' && typeof order !== 'function') {
    throw new TypeError(`Unknown order ${quote(order)}. Use "key", "size" or a function.`);
  }
  const [keys, codes, lists] = indexKeys(all, toGetter(key as Accessor<Item>), context);
  const steps = keys.map((each) => `/${id}=${keyToken(each)}`);
  const figures = Object.entries(sectionizer.aggregates ?? {});
  const sign = descending ? -1 : 1;

  const compareKeys = keyComparator(context.locale, order === 'key' ? sign : 1);
  let compare = (a: number, b: number): number => compareKeys(keys[a]!, keys[b]!);
  // Collating is costly, so keys that recur from section to section are ranked once.
  if (keys.length * 8 < all.length) {
    const ranks = keys.map(() => 0);
    [...keys.keys()].sort(compare).forEach((code, rank) => (ranks[code] = rank));
    compare = (a, b) => ranks[a]! - ranks[b]!;
  }
  const sizes = new Int32Array(keys.length);
  const buckets: Bucket<Item>[] = Array(keys.length);

  function count(code: number, met: number[]): void {
    if (!sizes[code]!++) met.push(code);
  }

  // Filling from the end brings each size back to 0, ready for the next section.
  function file(code: number, item: Item, position: number): void {
    const { items, positions } = buckets[code]!;
    const at = --sizes[code]!;
    items[at] = item;
    if (positions) positions[at] = position;
  }

  return (some, positions, place, path) => {
    // Counting first gives each array its size at once. Growing them took most of the time.
    const met: number[] = [];
    for (let i = 0; i < some.length; i++) {
      const code = codes[positions ? positions[i]! : i]!;
      if (code < 0) for (const each of lists[~code]!) count(each, met);
      else count(code, met);
    }
    const groups = met.sort(compare).map(
      (code) =>
        (buckets[code] = {
          code,
          key: keys[code]!,
          items: Array(sizes[code]),
          aggregates: {},
          positions: splitInside && Array(sizes[code]),
        } as Bucket<Item>),
    );
    for (let i = some.length; i--;) {
      const position = positions ? positions[i]! : i;
      const code = codes[position]!;
      if (code < 0) for (const each of lists[~code]!) file(each, some[i]!, position);
      else file(code, some[i]!, position);
    }

    for (const [name, each] of figures) {
      const compute = typeof each === 'function' ? each : each.compute;
      for (const group of groups) group.aggregates[name] = compute(group.items);
    }
    if (order !== 'key') {
      groups.sort((a, b) =>
        kindOf(a.key) < NO_VALUE && kindOf(b.key) < NO_VALUE
          ? sign * (order === 'size' ? a.items.length - b.items.length : order(a, b, context))
          : compare(a.code, b.code),
      );
    }
    return groups.map(({ key, items, aggregates, code, positions }, index) => {
      const outlineLevel = place + (index + 1);
      const keyPath = path + steps[code];
      const sections = splitInside?.(items, positions, `${outlineLevel}_`, keyPath) ?? [];
      return { key, depth, outlineLevel, keyPath, sectionizer, items, aggregates, sections };
    });
  };
}

/** Groups items into sections within sections, one level for each sectionizer. */
export function outline<Item>(
  items: Iterable<Item>,
  sectionizers: Sectionizers<NoInfer<Item>>,
  { locale = 'en', timeZone = 'UTC' }: OutlineOptions = {},
): Section<Item>[] {
  if (!items?.[Symbol.iterator]) throw new TypeError(`The items must be iterable, not ${quote(items)}.`);
  if (!Array.isArray(sectionizers)) {
    throw new TypeError(`The sectionizers must be an array, not ${quote(sectionizers)}.`);
  }
  const all = [...items];
  const split = (sectionizers as Sectionizers<Item>).reduceRight<Splitter<Item> | undefined>(
    (inside, each, index) =>
      createSplitter(
        all,
        each && typeof each === 'object' ? each : { key: each },
        { locale, timeZone },
        index + 1,
        inside,
      ),
    undefined,
  );
  if (split) return split(all, undefined, '', '');
  return all.length
    ? [{ key: null, depth: 1, outlineLevel: '1', keyPath: '', items: all, aggregates: {}, sections: [] }]
    : [];
}
