import { dateParts } from '../../base/values/date-parts.js';
import { anyOf, both, either, matching, type Definitions, type JsonSchema } from './keywords.js';
import type { Ending, Link, Rows } from './rows.js';

/** Sorts paths by what their ending allows. */
export interface Sorting<Key> {
  /** Undefined leaves the path out. */
  keyOf(ending: Ending): Key | undefined;
  /** Whether a path may go on through a to-many relation. */
  crossesToMany: boolean;
}

export interface SortedPaths<Key> {
  /** For each key, the paths from some rows. */
  from(rows: Rows): Map<Key, JsonSchema>;
  /** Gives, for some rows, a schema that holds what `then` asks for the key of the path that `place` finds. */
  dispatch(
    place: (path: JsonSchema) => JsonSchema,
    then: (key: Key) => JsonSchema,
  ): (rows: Rows) => JsonSchema;
}

const MOST_SPELT_OUT = 10_000;

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (groups.has(key)) groups.get(key)!.push(item);
  else groups.set(key, [item]);
}

const mapValues = <Key, From, To>(map: Map<Key, From>, change: (value: From) => To): Map<Key, To> =>
  new Map([...map].map(([key, value]) => [key, change(value)]));

const namesOf = (named: readonly { name: string }[]): string =>
  either([...new Set(named.map(({ name }) => name))]);

/** Fields that take the same parts share them in the pattern. */
function patternOf(endings: readonly Ending[]): string {
  const partsByName = new Map<string, string[]>();
  for (const { name, parts } of endings) addTo(partsByName, name, parts);
  const namesByParts = new Map<string, string[]>();
  for (const [name, parts] of partsByName) addTo(namesByParts, either(parts), name);
  return either([...namesByParts].map(([parts, names]) => either(names) + parts));
}

/** Whether all paths can be spelt out, which those of a schema that refers to itself cannot. */
function isSmall(all: readonly Rows[]): boolean {
  const reached = all.filter((rows) => rows.isListed);
  let fields = 0;
  for (const { endings, links } of reached) {
    fields += new Set(endings.map(({ name }) => name)).size;
    if (fields > MOST_SPELT_OUT) return false;
    for (const link of links) reached.push(link.to);
  }
  return true;
}

/** For each kind of row, the links that lead to it. */
function linksInto(links: readonly Link[]): Map<Rows, Link[]> {
  const into = new Map<Rows, Link[]>();
  for (const link of links) addTo(into, link.to, link);
  return into;
}

/** Paths in which each relation may follow the one before it. One pattern takes the pairs from the first, and one from the second. */
function chainOf(all: readonly Rows[], linksOf: (rows: Rows) => Link[]): JsonSchema {
  const links = all.flatMap(linksOf);
  const pairs = [...linksInto(links)].flatMap(([rows, into]) =>
    linksOf(rows).length ? `${namesOf(into)}__${namesOf(linksOf(rows))}` : [],
  );
  const link = `${namesOf(links)}__`;
  const ending = `${namesOf(all.flatMap((rows) => rows.endings))}(?:__${either(Object.keys(dateParts))})*`;
  const rest = `${pairs.length ? `(?:${either(pairs)}__)*` : ''}(?:${link})?${ending}`;
  return { allOf: [matching(rest), matching(link + rest)] };
}

/**
 * Paths as patterns. In a small schema they are spelt out. In any other, a path through relations is checked
 * a pair of names at a time, by patterns that all kinds of row share, so the size grows only as the schema does.
 */
export function createPaths(
  all: readonly Rows[],
  defs: Definitions,
): <Key>(sorting: Sorting<Key>) => SortedPaths<Key> {
  const isSpeltOut = isSmall(all);

  return <Key>({ keyOf, crossesToMany }: Sorting<Key>): SortedPaths<Key> => {
    const linksOf = (rows: Rows): Link[] => rows.links.filter((link) => crossesToMany || !link.many);
    const own = all.map(({ endings }) => {
      const groups = new Map<Key, Ending[]>();
      for (const ending of endings) {
        const key = keyOf(ending);
        if (key !== undefined) addTo(groups, key, ending);
      }
      return mapValues(groups, patternOf);
    });

    /** Each pattern of `inside`, after the links that lead to its rows. */
    function through(links: readonly Link[], inside: (rows: Rows) => Map<Key, string>): Map<Key, string[]> {
      const groups = new Map<Key, string[]>();
      for (const [rows, into] of linksInto(links)) {
        for (const [key, pattern] of inside(rows)) addTo(groups, key, `${namesOf(into)}__${pattern}`);
      }
      return groups;
    }

    function spellOut(rows: Rows): Map<Key, string> {
      const groups = mapValues(own[rows.index]!, (pattern) => [pattern]);
      for (const [key, patterns] of through(linksOf(rows), spellOut)) addTo(groups, key, either(patterns));
      return mapValues(groups, either);
    }

    const near = (rows: Rows): Map<Key, JsonSchema> =>
      mapValues(isSpeltOut ? spellOut(rows) : own[rows.index]!, matching);

    const farLinks = isSpeltOut ? [] : all.flatMap(linksOf);
    const far = mapValues(
      through(farLinks, (rows) => own[rows.index]!),
      (patterns) => defs.add('ending', { pattern: `(?:^|__)${either(patterns)}$` }),
    );
    const chain = far.size > 0 && defs.add('chain', chainOf(all, linksOf));
    /** The paths that leave some rows by one of their relations. */
    function leaving(rows: Rows): JsonSchema {
      const links = linksOf(rows);
      return (
        links.length > 0 && chain && defs.add('leaving', both({ pattern: `^${namesOf(links)}__` }, chain))
      );
    }

    return {
      from(rows) {
        const groups = mapValues(near(rows), (path) => [path]);
        const leaves = leaving(rows);
        if (leaves) for (const [key, ending] of far) addTo(groups, key, { allOf: [leaves, ending] });
        return mapValues(groups, (paths) => defs.add('path', anyOf(paths)));
      },
      dispatch(place, then) {
        const cases = (paths: Map<Key, JsonSchema>): JsonSchema[] =>
          [...paths].map(([key, path]) => both(place(path), then(key)));
        const farCases = far.size > 0 && defs.add('far', anyOf(cases(far)));
        return (rows) => {
          const leaves = leaving(rows);
          return anyOf([...cases(near(rows)), both(leaves && place(leaves), farCases)]);
        };
      },
    };
  };
}
