import { byKind } from '../../base/data/by-kind.js';
import { shapeOf, type Shape } from '../format/shape.js';
import type { ExpressionSpec, Spec } from '../format/types.js';

interface Rewrite {
  /** Gives the path to write in place of one. `within` holds the paths of the relations around it, as written. */
  path?(path: string, within: readonly string[]): string;
  /** Gives what to write in place of a clause whose paths and children have been rewritten. */
  clause?(spec: Spec, written: Shape, at: readonly number[]): Spec;
}

/** The one walk that makes a spec of a spec, from its rules upwards. It needs no schema. */
export function rewrite(
  root: ExpressionSpec,
  { path: pathFor = (path) => path, clause = (spec) => spec }: Rewrite,
): Spec {
  function visit(written: unknown, within: readonly string[], at: readonly number[]): Spec {
    const shape = shapeOf(written, at);
    const rebuilt = byKind<Shape, unknown>(shape, {
      empty: () => written,
      rule: ({ lookup, path, argument }) => [lookup, pathFor(path, within), argument],
      comparison: ({ lookup, path, other }) => [
        lookup,
        pathFor(path, within),
        { field: pathFor(other, within) },
      ],
      aggregate({ lookup, name, path, where, of, argument }) {
        const inside = [...within, path];
        const measured = of === undefined ? [] : [pathFor(of, inside)];
        return [
          lookup,
          [name, pathFor(path, within), visit(where, inside, [...at, 1, 2]), ...measured],
          argument,
        ];
      },
      not: ({ child }) => ['not', visit(child, within, [...at, 1])],
      group: ({ combinator, children }) => [
        combinator,
        ...children.map((child, i) => visit(child, within, [...at, i + 1])),
      ],
      quantified: ({ quantifier, path, child }) => [
        quantifier,
        pathFor(path, within),
        visit(child, [...within, path], [...at, 2]),
      ],
    });
    return clause(rebuilt as Spec, shape, at);
  }
  return visit(root, [], []);
}
