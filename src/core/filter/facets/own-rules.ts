import { byKind } from '../../base/data/by-kind.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Spec, SpecOptions } from '../../spec/format/types.js';
import { isToMany, keySteps, pathOf, type Step, type Target } from '../../spec/schema/path.js';
import { relationsOf, toTied } from '../saved/untie.js';
import { alternativesOf, type Spellings } from './conditions.js';
import { couldChoose, type Facet } from './facet.js';

export interface FacetOptions extends SpecOptions {
  /** @default true */
  allowQuantifiers?: boolean | undefined;
}

/** A filter, taken apart into what one facet shows and the rest. */
export interface Split {
  /** The conditions that must all hold. */
  conditions: readonly Spec[];
  /** Where the facet's own stand among them. */
  places: readonly number[];
  /** The facet's own conditions. Undefined where a rule on its field stands too deep in the filter. */
  own: readonly Clause[] | undefined;
  /** Whether a plain rule would share its related row with one of the rest, and so select other rows than were counted. */
  isTied: boolean;
}

const DATE_FACET_PARTS = [undefined, 'date', 'year'];

const keyPath = (steps: readonly Step[]): string => pathOf([...steps, ...keySteps(steps.at(-1)!.field)]);

function isAbout({ kind, target }: Facet, other: Target, outer: readonly Step[]): boolean {
  if (keyPath([...outer, ...other.steps]) !== keyPath(target.steps)) return false;
  const part = other.parts.at(-1);
  return kind === 'date' ? DATE_FACET_PARTS.includes(part) : part === target.parts.at(-1);
}

function mentions(facet: Facet, clause: Clause | undefined, outer: readonly Step[] = []): boolean {
  if (!clause) return false;
  return byKind(clause, {
    rule: ({ target }) => isAbout(facet, target, outer),
    group: ({ children }) => children.some((child) => mentions(facet, child, outer)),
    not: ({ child }) => mentions(facet, child, outer),
    quantified: ({ target, child }) => mentions(facet, child, [...outer, ...target.steps]),
    // These say nothing of the field's values, and apply beside any.
    comparison: () => false,
    aggregate: () => false,
  });
}

export const conditionsOf = (clause: Clause | undefined): readonly Clause[] =>
  clause?.kind === 'group' && clause.combinator === 'and' ? clause.children : clause ? [clause] : [];

/** The facet's path as far as its last to-many relation. */
const stepsToMany = ({ target: { steps } }: Facet): readonly Step[] =>
  steps.slice(0, steps.findLastIndex(({ field }) => isToMany(field)) + 1);

function plainConditions(
  facet: Facet,
  found: readonly Clause[],
  isTied: boolean,
): readonly Clause[] | undefined {
  const isOwn = (clause: Clause, outer: readonly Step[]): boolean =>
    alternativesOf(clause)?.every(({ target }) => isAbout(facet, target, outer)) ?? false;
  const [first] = found;
  if (found.length !== 1 || first?.kind !== 'quantified')
    return (!isTied || !first) && found.every((each) => isOwn(each, [])) ? found : undefined;
  const { quantifier, target, child } = first;
  const inner = conditionsOf(child);
  const isPlain =
    quantifier === 'any' &&
    pathOf(target.steps) === pathOf(stepsToMany(facet)) &&
    // Outside a quantifier, null also takes in the rows that have no related row.
    inner.every((each) => isOwn(each, target.steps) && alternativesOf(each)!.every(isAboutValues));
  return isPlain ? inner : undefined;
}

const isAboutValues = ({ lookup }: Rule): boolean => lookup !== 'isnull';

/** Whether it is a rule that no choice in the facet would make, such as "contains". It applies as a rule on another field does. */
const onlyNarrows = (facet: Facet, clause: Clause): boolean =>
  clause.kind === 'rule' && !couldChoose(facet, clause);

/** `clause` is the checked filter. */
export function splitFilter(clause: Clause | undefined, facet: Facet): Split {
  const all = conditionsOf(clause);
  const places = all.flatMap((each, index) =>
    mentions(facet, each) && !onlyNarrows(facet, each) ? [index] : [],
  );
  const { steps } = facet.target;
  const relation = pathOf(steps.slice(0, steps.findIndex(({ field }) => isToMany(field)) + 1));
  const isTied = all.some(
    (each, index) => !places.includes(index) && relationsOf(toTied(each)).has(relation),
  );
  const found = places.map((index) => all[index]!);
  return {
    conditions: all.map(({ spec }) => spec),
    places,
    own: plainConditions(facet, found, isTied),
    isTied,
  };
}

const allOf = (conditions: readonly Spec[]): Spec =>
  conditions.length > 1 ? ['and', ...conditions] : (conditions[0] ?? []);

/** The filter with `own` in place of the facet's conditions. */
export function joinFilter({ conditions, places }: Split, own: readonly Spec[]): Spec {
  const rest = conditions.filter((_, index) => !places.includes(index));
  return allOf(rest.toSpliced(places[0] ?? rest.length, 0, ...own));
}

/** The first spelling that the schema allows. Undefined where there is none. */
export function writeOwn(
  { isTied }: Pick<Split, 'isTied'>,
  facet: Facet,
  spellings: Spellings,
  options: FacetOptions,
): readonly Spec[] | undefined {
  const { steps } = facet.target;
  const outer = stepsToMany(facet);
  if (isTied && options.allowQuantifiers === false) return undefined;
  const candidates = isTied
    ? spellings(pathOf(steps.slice(outer.length)) || 'pk').map((inner): readonly Spec[] =>
        inner.length ? [['any', pathOf(outer), allOf(inner)]] : [],
      )
    : spellings(pathOf(steps));
  return candidates.find((conditions) => {
    const checked = attempt(() => checkSpec(allOf(conditions), options));
    return !(checked instanceof SpecError) && splitFilter(checked.clause, facet).own !== undefined;
  });
}

/** The rows that a spelling selects on its own, to count by. */
export function ownFilter(facet: Facet, spellings: Spellings, options: FacetOptions): Spec | undefined {
  const conditions = writeOwn({ isTied: false }, facet, spellings, options);
  return conditions && allOf(conditions);
}
