import { inSteps, type Work } from '../../base/data/work.js';

/** A long list of values, in which null is undefined. */
export class Values {
  constructor(
    /** Numbers are packed, with NaN for null. */
    readonly items: Float64Array | readonly unknown[],
  ) {}

  get size(): number {
    return this.items.length;
  }

  at(index: number): unknown {
    const { items } = this;
    if (!(items instanceof Float64Array)) return items[index];
    const number = items[index]!;
    return Number.isNaN(number) ? undefined : number;
  }
}

type Reader = (index: number) => unknown;

export function* readValues(size: number, read: Reader): Work<Values> {
  const numbers = new Float64Array(size);
  const areNumbers = yield* inSteps(size, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = read(index);
      if (value == null) numbers[index] = NaN;
      else if (typeof value === 'number' && !Number.isNaN(value)) numbers[index] = value;
      else return false;
    }
    return true;
  });
  if (areNumbers) return new Values(numbers);

  const items = new Array<unknown>(size);
  yield* inSteps(size, (from, to) => {
    for (let index = from; index < to; index++) items[index] = read(index) ?? undefined;
  });
  return new Values(items);
}

/** A list as its different values, and for each place the index of the one that is there. */
export interface Coded {
  values: Values;
  codes: Uint16Array;
}

const MOST_CODES = 2 ** 16;
// Where nearly all of so many cells differ, the rest will too.
const TRIAL = { cells: 8192, mostDifferent: 8000 };

/** Undefined where there are too many different values for that to pay. */
export function* readCoded(size: number, read: Reader): Work<Coded | undefined> {
  const codes = new Uint16Array(size);
  const known = new Map<unknown, number>();
  const fits = yield* inSteps(size, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = read(index) ?? undefined;
      let code = known.get(value);
      if (code === undefined) {
        if (known.size === MOST_CODES) return false;
        known.set(value, (code = known.size));
      }
      codes[index] = code;
    }
    return to !== TRIAL.cells || known.size <= TRIAL.mostDifferent;
  });
  if (!fits) return undefined;
  const different = [...known.keys()];
  return { values: yield* readValues(different.length, (code) => different[code]), codes };
}
