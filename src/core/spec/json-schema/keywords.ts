export type JsonSchema = boolean | { readonly [keyword: string]: unknown };

/** The `$defs` of one document. Each method gives a reference. */
export interface Definitions {
  all: Record<string, JsonSchema>;
  /** Equal schemas are kept once. */
  add(name: string, schema: JsonSchema): JsonSchema;
  /** For a schema that may refer to itself: `build` runs in `finish`, so that a long chain of them takes no stack. */
  later(name: string, build: () => JsonSchema): JsonSchema;
  finish(): void;
}

/** `pointer` leads to the schema that will hold them. */
export function createDefinitions(pointer: string): Definitions {
  const all: Record<string, JsonSchema> = {};
  const counts = new Map<string, number>();
  const known = new Map<string, JsonSchema>();
  const waiting: [key: string, build: () => JsonSchema][] = [];
  function keyFor(name: string): string {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}-${count}`;
  }
  const refTo = (key: string): JsonSchema => ({ $ref: `${pointer}/$defs/${key}` });
  return {
    all,
    add(name, schema) {
      const text = JSON.stringify(schema);
      if (!known.has(text)) {
        const key = keyFor(name);
        all[key] = schema;
        known.set(text, refTo(key));
      }
      return known.get(text)!;
    },
    later(name, build) {
      const key = keyFor(name);
      waiting.push([key, build]);
      return refTo(key);
    },
    finish() {
      for (const [key, build] of waiting) all[key] = build();
    },
  };
}

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const possible = schemas.filter((schema) => schema !== false);
  return possible.length > 1 ? { anyOf: possible } : (possible[0] ?? false);
}

/** About an array's first items, whatever else it holds. */
export const starting = (...items: JsonSchema[]): JsonSchema => ({ prefixItems: items });

export const tuple = (...items: JsonSchema[]): JsonSchema => ({
  type: 'array',
  prefixItems: items,
  minItems: items.length,
  maxItems: items.length,
});

/** Both must hold. Some validators try every keyword of `allOf`, which on a nested spec takes exponential time. */
export const both = (first: JsonSchema, then: JsonSchema): JsonSchema =>
  first !== false && then !== false && { if: first, then, else: false };

/** Regular expressions keep to what every engine reads alike: no lookaround, and no `\d`. */
export const either = (patterns: readonly string[]): string =>
  patterns.length === 1 ? patterns[0]! : `(?:${patterns.join('|')})`;

export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const matching = (pattern: string): JsonSchema => ({ type: 'string', pattern: `^${pattern}$` });
