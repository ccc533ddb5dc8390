/** One function for each kind in a union. The compiler names a kind that is left out. */
export type Cases<Value extends { kind: string }, Result> = {
  [Kind in Value['kind']]: (value: Extract<Value, { kind: Kind }>) => Result;
};

export function byKind<Value extends { kind: string }, Result>(
  value: Value,
  cases: Cases<Value, Result>,
): Result {
  return (cases[value.kind as Value['kind']] as (value: Value) => Result)(value);
}
