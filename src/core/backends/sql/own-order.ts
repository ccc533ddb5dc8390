import { quote } from '../../base/text/quote.js';
import type { Behaviour } from '../../spec/schema/special.js';

/** The database cannot run an app's `compare`, and would silently use another order. */
export function requireSqlOrder(special: Behaviour | undefined): void {
  if (special?.own?.hasOrder && !special.cast)
    throw new TypeError(
      `The field type ${quote(special.own.name)} has its own compare, which SQL cannot use. Give it the sqlType of a column that has the same order.`,
    );
}
