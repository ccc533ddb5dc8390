/** A dotted path into the context, or a value as it stands. */
export type Operand<Path extends string = string> = Path | { readonly value: string | number | boolean };

/** A condition as plain JSON. A path alone asks whether its value is true, as Python would. */
export type Condition<Path extends string = string> =
  | Path
  | readonly ['and' | 'or', Condition<Path>, ...Condition<Path>[]]
  | readonly ['not', Condition<Path>]
  | readonly ['eq', Operand<Path>, Operand<Path>]
  | readonly ['can', permission: string, object: Path | null];

/** Names parted by dots. Only the first cannot start with a digit, so `posts.0.title` is a path. */
export const isPath = (text: string): boolean =>
  /^[\p{ID_Start}_$][\p{IDC}$]*(?:\.[\p{IDC}$]+)*$/u.test(text);
