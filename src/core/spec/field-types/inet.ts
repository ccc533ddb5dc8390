/** An address with the length of its network, as PostgreSQL's `inet`. */
export interface Inet {
  size: 32 | 128;
  bits: bigint;
  prefix: number;
}

const join = (parts: readonly number[], width: bigint): bigint =>
  parts.reduce((all, part) => (all << width) | BigInt(part), 0n);

function readOctets(text: string): number[] | undefined {
  const octets = /^\d{1,3}(?:\.\d{1,3}){0,3}$/.test(text) ? text.split('.').map(Number) : undefined;
  return octets?.every((octet) => octet < 256) ? octets : undefined;
}

function readV6(text: string): bigint | undefined {
  const hex = text.replace(/(?<=:)\d+(?:\.\d+){3}$/, (dotted) => {
    const [a, b, c, d] = readOctets(dotted) ?? [];
    return d === undefined ? dotted : `${((a! << 8) | b!).toString(16)}:${((c! << 8) | d).toString(16)}`;
  });
  const [head = [], tail, ...more] = hex.split('::').map((half) => (half ? half.split(':') : []));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (more.length || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])];
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
    ? join(
        groups.map((group) => parseInt(group, 16)),
        16n,
      )
    : undefined;
}

/** Reads any spelling: leading zeros, either case, brackets, an IPv4 tail, or a short network such as `10/8`. */
export function parseInet(text: string): Inet | undefined {
  const [, bracketed, bare, length] =
    /^(?:\[([^/]+)\]|([^/]+))(?:\/(\d{1,3}))?$/.exec(
      text.length < 100 ? text.normalize('NFKC').trim() : '',
    ) ?? [];
  const address = bracketed ?? bare ?? '';
  const size = address.includes(':') ? 128 : 32;
  const prefix = length === undefined ? size : Number(length);
  const octets = readOctets(address);
  const isWhole = octets && (octets.length === 4 || prefix <= octets.length * 8);
  const bits =
    size === 128 ? readV6(address) : isWhole ? join([...octets, 0, 0, 0].slice(0, 4), 8n) : undefined;
  return bits === undefined || prefix > size ? undefined : { size, bits, prefix };
}

const cut = (bits: bigint, count: number, width: number): number[] =>
  Array.from({ length: count }, (_, i) =>
    Number(BigInt.asUintN(width, bits >> BigInt((count - 1 - i) * width))),
  );

function writeV6(bits: bigint): string {
  const high = bits >> 32n;
  // As PostgreSQL writes the addresses that hold an IPv4 one.
  if (high === 0xffffn || (high === 0n && bits > 0xffffn))
    return `::${high ? 'ffff:' : ''}${cut(bits, 4, 8).join('.')}`;
  const text = cut(bits, 8, 16)
    .map((group) => group.toString(16))
    .join(':');
  const zeros = (run: RegExpExecArray): number => run[0].replaceAll(':', '').length;
  const [longest] = [...text.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)].sort((a, b) => zeros(b) - zeros(a));
  return longest ? `${text.slice(0, longest.index)}::${text.slice(longest.index + longest[0].length)}` : text;
}

export function formatInet({ size, bits, prefix }: Inet): string {
  return (size === 32 ? cut(bits, 4, 8).join('.') : writeV6(bits)) + (prefix < size ? `/${prefix}` : '');
}

const leading = ({ size, bits }: Inet, count: number): bigint => bits >> BigInt(size - count);

/** IPv4 first; then by the network that both have, by its length, and by the whole address. */
export function compareInet(a: Inet, b: Inet): number {
  const shared = Math.min(a.prefix, b.prefix);
  return (
    a.size - b.size ||
    Number(leading(a, shared) - leading(b, shared)) ||
    a.prefix - b.prefix ||
    Number(a.bits - b.bits)
  );
}

/** PostgreSQL's `<<=`: inside the network, or the network itself. */
export function isWithin(inner: Inet, network: Inet): boolean {
  return (
    inner.size === network.size &&
    inner.prefix >= network.prefix &&
    leading(inner, network.prefix) === leading(network, network.prefix)
  );
}
