import type { Step } from './path.js';

/** `unit_price` and `unitPrice` read "Unit price". A name with spaces is already for people. */
function humanize(name: string): string {
  if (/\s/.test(name)) return name;
  const words = name
    .replace(
      /(\p{Ll})(\p{Lu})(?=\p{Ll}|$)/gu,
      (_, lower: string, capital: string) => `${lower} ${capital.toLowerCase()}`,
    )
    .replace(/_+/g, ' ')
    .replace(/\bid\b/g, 'ID')
    .trim();
  return words.replace(/^./u, (first) => first.toUpperCase()) || name;
}

export const labelOf = ({ name, field }: Step): string => field.label ?? humanize(name);

export const pathLabel = (steps: readonly Step[]): string => steps.map(labelOf).join(' › ');
