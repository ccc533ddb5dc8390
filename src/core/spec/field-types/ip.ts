import type { Key } from '../../base/values/value-types.js';
import type { FieldType } from '../schema/special.js';
import type { IpField } from '../schema/types.js';
import { compareInet, formatInet, isWithin, parseInet, type Inet } from './inet.js';

/** An address or network as PostgreSQL writes it, or undefined where the text is none. */
export function canonicalIp(text: unknown): string | undefined {
  const inet = typeof text === 'string' ? parseInet(text) : undefined;
  return inet && formatInet(inet);
}

const inetOf = (key: Key): Inet => parseInet(key as string)!;

export const ip: FieldType<IpField> = {
  name: 'ip',
  bind: () => ({
    base: 'text',
    lookups: ['exact', 'within', 'in', 'gte', 'gt', 'lte', 'lt', 'range', 'isnull'],
    expects: 'an address or a network, such as 192.0.2.1, 192.0.2.0/24 or 2001:db8::1',
    cast: 'inet',
    read: canonicalIp,
    compare: (a, b) => compareInet(inetOf(a), inetOf(b)),
    show: (value) => canonicalIp(value) ?? String(value),
    within(network) {
      const outer = inetOf(network);
      return (key) => isWithin(inetOf(key), outer);
    },
  }),
};
