/** Instances of classes and React's own objects hold more than their keys show, so they count by identity. */
function isContainer(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false;
  return Array.isArray(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

/** Whether two JSON-like values hold the same, in the same order. Cycles and any depth are fine. */
export function sameData(first: unknown, second: unknown): boolean {
  const pending: [unknown, unknown][] = [[first, second]];
  const met = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b) || (a instanceof Date && b instanceof Date && Object.is(+a, +b))) continue;
    if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    if (met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set<object>()).add(b));
    const keys = Object.keys(a);
    const otherKeys = Object.keys(b);
    if (keys.length !== otherKeys.length || keys.some((key, i) => key !== otherKeys[i])) return false;
    for (const key of keys) if (a[key] !== b[key]) pending.push([a[key], b[key]]);
  }
  return true;
}
