/** Parts the props that a component's hook takes from the rest. */
export function splitProps<Props extends object, const Name extends keyof Props>(
  props: Props,
  names: readonly Name[],
): [Pick<Props, Name>, Omit<Props, Name>] {
  const picked = {} as Pick<Props, Name>;
  const rest = { ...props };
  for (const name of names) {
    if (name in props) picked[name] = props[name];
    delete rest[name];
  }
  return [picked, rest];
}
