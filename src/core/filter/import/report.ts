import type { BareCode, Coded, ErrorCode } from '../../base/text/codes.js';
import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { FieldMapping, Spec } from '../../spec/format/types.js';
import type { CombineOptions } from '../saved/combine-filters.js';

export interface ImportOptions extends CombineOptions {
  /** The old names, and the schema's paths that they stand for. The result has the schema's. */
  fieldMapping?: FieldMapping;
}

export interface ImportNote extends Coded {
  /** The part of the input that it is about. */
  source: string;
  /** Why that part is not in the spec. */
  message: string;
}

/** Only a complete import has a `spec`. `ignored` lists parts that did not filter in the original either. */
export type ImportResult<Made = Spec> =
  | { complete: true; spec: Made; problems: readonly []; ignored: readonly ImportNote[] }
  | {
      complete: false;
      /** For a FilterBuilder to open. Each problem stands in its place as an invalid rule, so nothing will run it. */
      draft: Made;
      problems: readonly ImportNote[];
      ignored: readonly ImportNote[];
    };

export interface Report {
  /** The spec that `translate` gives. If that throws a `SpecError`, it is noted, and an invalid rule stands in. */
  carry(source: string, name: string, translate: () => Spec): Spec;
  ignore(source: string, why: Ignored): Spec;
  finish(spec: Spec): ImportResult;
}

/** Why a part filters nothing. */
export type Ignored = readonly [code: Extract<ErrorCode, `ignored_${string}`>, message: string];

export function refuse(code: BareCode, message: string): never {
  throw new SpecError(message, [], { code, params: {} });
}

export function createReport({ schema, allowRegex, allowExpressions }: ImportOptions): Report {
  const problems: ImportNote[] = [];
  const ignored: ImportNote[] = [];
  // A bad schema is the caller's fault, and not a problem with the input.
  checkSpec([], { schema });
  return {
    carry(source, name, translate) {
      const spec = attempt(translate);
      if (!(spec instanceof SpecError)) return spec;
      problems.push({ source, message: spec.message, code: spec.code, params: spec.params });
      return ['not imported', name, `${source}: ${spec.message}`] as unknown as Spec;
    },
    ignore(source, [code, message]) {
      ignored.push({ source, message, code, params: {} });
      return [];
    },
    finish(spec) {
      if (!problems.length)
        return {
          complete: true,
          spec: checkSpec(spec, { schema, allowRegex, allowExpressions }).spec,
          problems: [],
          ignored,
        };
      // Without types, a missing `spec` would be undefined, which clears a FilterBuilder and so shows every row.
      return Object.defineProperty({ complete: false as const, draft: spec, problems, ignored }, 'spec', {
        get: () =>
          refuse(
            'bad_setup',
            `The import is not complete, so it has no spec. Check "complete" first. ${problems[0]!.source}: ${problems[0]!.message}`,
          ),
      });
    },
  };
}
