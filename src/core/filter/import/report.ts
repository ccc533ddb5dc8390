import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { FieldMapping, Spec } from '../../spec/format/types.js';
import type { CombineOptions } from '../saved/combine-filters.js';

export interface ImportOptions extends CombineOptions {
  /** The old names, and the schema's paths that they stand for. The result has the schema's. */
  fieldMapping?: FieldMapping;
}

export interface ImportNote {
  /** The part of the input that it is about. */
  source: string;
  /** Why that part is not in the spec. */
  message: string;
}

/** Only a complete import has a `spec`. `ignored` lists parts that did not filter in the original either. */
export type ImportResult =
  | { complete: true; spec: Spec; problems: readonly []; ignored: readonly ImportNote[] }
  | {
      complete: false;
      /** For a FilterBuilder to open. Each problem stands in its place as an invalid rule, so nothing will run it. */
      draft: Spec;
      problems: readonly ImportNote[];
      ignored: readonly ImportNote[];
    };

export interface Report {
  /** The spec that `translate` gives. If that throws a `SpecError`, it is noted, and an invalid rule stands in. */
  carry(source: string, name: string, translate: () => Spec): Spec;
  ignore(source: string, message: string): Spec;
  finish(spec: Spec): ImportResult;
}

export function refuse(message: string): never {
  throw new SpecError(message);
}

export function createReport({ schema, allowRegex }: ImportOptions): Report {
  const problems: ImportNote[] = [];
  const ignored: ImportNote[] = [];
  // A bad schema is the caller's fault, and not a problem with the input.
  checkSpec([], { schema });
  return {
    carry(source, name, translate) {
      const spec = attempt(translate);
      if (!(spec instanceof SpecError)) return spec;
      problems.push({ source, message: spec.message });
      return ['not imported', name, `${source}: ${spec.message}`] as unknown as Spec;
    },
    ignore(source, message) {
      ignored.push({ source, message });
      return [];
    },
    finish(spec) {
      if (!problems.length)
        return { complete: true, spec: checkSpec(spec, { schema, allowRegex }).spec, problems: [], ignored };
      // Without types, a missing `spec` would be undefined, which clears a FilterBuilder and so shows every row.
      return Object.defineProperty({ complete: false as const, draft: spec, problems, ignored }, 'spec', {
        get: () =>
          refuse(
            `The import is not complete, so it has no spec. Check "complete" first. ${problems[0]!.source}: ${problems[0]!.message}`,
          ),
      });
    },
  };
}
