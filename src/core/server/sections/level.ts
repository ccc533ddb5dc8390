import { quote } from '../../base/text/quote.js';
import { originOf, type Origin } from '../../list/outline/aggregate.js';
import { recipeOf, type Recipe } from '../../list/outline/recipe.js';
import { targetAt } from '../../list/outline/schema-field.js';
import type { Sectionizer, Sectionizers } from '../../list/outline/types.js';
import { withSchema } from '../../list/outline/with-schema.js';
import { pathOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';

export interface Figure extends Origin {
  name: string;
}

/** One level of an outline, as a server is asked for it. It is plain JSON, and its paths are the schema's. */
export type Level = Recipe & { figures: readonly Figure[] };

const READY_MADE = 'Use a path, byField, byBand, byDate or byLetter, with a path and not a function.';

const NEEDS = {
  band: { maker: 'byBand', types: ['integer', 'decimal', 'float'], needs: 'a number' },
  date: { maker: 'byDate', types: ['date', 'datetime', 'time'], needs: 'a date or a time' },
  letter: { maker: 'byLetter', types: ['text'], needs: "a text, such as a relation's name" },
};

function fieldAt(schema: Schema, path: string): Target {
  const target = targetAt(schema, path);
  if (target) return target;
  throw new TypeError(
    `A server cannot count by ${quote(path)}, which is no field of its schema. For a part of a date, use byDate.`,
  );
}

function figuresOf({ aggregates = {} }: Sectionizer<never>, schema: Schema): Figure[] {
  return Object.entries(aggregates).map(([name, figure]) => {
    const origin = originOf(figure);
    if (!origin) {
      throw new TypeError(
        `The aggregate ${quote(name)} is a function, which cannot go to a server. Use aggregate() with a path.`,
      );
    }
    return { name, kind: origin.kind, path: origin.path && pathOf(fieldAt(schema, origin.path).steps) };
  });
}

/**
 * `timeZone` is the one that the server will read dates in, where that is known.
 * @throws TypeError for what cannot be put to a server.
 */
export function levelOf(
  sectionizer: Sectionizer<never>,
  schema: Schema,
  timeZone: string | undefined,
): Level {
  const recipe = recipeOf(sectionizer.key);
  if (!recipe) {
    const name = sectionizer.label ?? sectionizer.id;
    throw new TypeError(
      `${name ? `The sectionizer ${quote(name)}` : 'A sectionizer'} is a function, which cannot go to a server. ${READY_MADE}`,
    );
  }
  const { type, field, steps } = fieldAt(schema, recipe.path);
  const { maker, types, needs } = (recipe.kind !== 'field' && NEEDS[recipe.kind]) || {};
  if (types && (field.type === 'relation' || !types.includes(type))) {
    throw new TypeError(
      `A server cannot count ${maker}(${quote(recipe.path)}), whose type is ${field.type}. Give the path of ${needs}.`,
    );
  }
  if (recipe.kind === 'date' && type === 'datetime' && recipe.timeZone && recipe.timeZone !== timeZone) {
    throw new TypeError(
      `byDate(${quote(recipe.path)}) has the zone ${quote(recipe.timeZone)}, but a server reads a whole list in one zone. Give the component that timeZone.`,
    );
  }
  return { ...recipe, path: pathOf(steps), figures: figuresOf(sectionizer, schema) };
}

/** A sectionizer, ready for a server. */
export interface Plan<Row> {
  /** Under `withSchema`. */
  sectionizer: Sectionizer<Row>;
  level: Level;
  /** The app's own choices, which come before a related row's name. */
  own: Pick<Sectionizer<Row>, 'heading' | 'order'>;
}

/** @throws TypeError as `levelOf` does. */
export function planOutline<Row>(
  sectionizers: Sectionizers<Row>,
  schema: Schema,
  timeZone: string | undefined,
): Plan<Row>[] {
  return withSchema(sectionizers, schema).map((sectionizer, index) => {
    const given = sectionizers[index];
    return {
      sectionizer,
      level: levelOf(sectionizer, schema, timeZone),
      own: typeof given === 'object' ? given : {},
    };
  });
}
