import { quote } from '../../base/text/quote.js';
import { splitUrl } from '../../base/url/split-url.js';
import { refuse } from './report.js';

export interface Parameter {
  name: string;
  /** In order. A name with no `=` after it has the value undefined. */
  values: (string | undefined)[];
  source: string;
}

function queryOf(pasted: string): string {
  const text = pasted.trim().replace(/^(?:"([^]*)"|'([^]*)'|<([^]*)>|“([^]*)”)$/, '$1$2$3$4');
  if (text.includes('\0'))
    refuse('damaged_text', `${quote(text)} looks like UTF-16 read as UTF-8. Save it as UTF-8.`);
  if (/[\r\n]/.test(text))
    refuse('unreadable_filter', `${quote(text)} has more than one line. Give one address or query string.`);
  const isAddress = /^(?:[a-z][a-z\d+.-]*:\/)?\/|^[^=&?]+\?/i.test(text);
  // Outside an address, # is a character like any other.
  if (!isAddress) return text.replace(/^\?/, '');
  const { base: path, query, fragment } = splitUrl(text);
  if ((query === undefined ? path + fragment : fragment).includes('='))
    refuse(
      'unreadable_filter',
      `${quote(text)} has parameters outside its query string. Give only the parameters.`,
    );
  return query ?? '';
}

/** The parameters of an address or a query string as people paste it, by name. */
export function readParameters(input: string | URL | URLSearchParams): Parameter[] {
  if (typeof input !== 'string' && !(input instanceof URL || input instanceof URLSearchParams))
    refuse(
      'unreadable_filter',
      `${quote(input)} is not a query string. Give text, a URL or URLSearchParams.`,
    );
  const byName = new Map<string, Parameter>();
  // A link copied from a page's source has `&amp;`.
  for (const pair of queryOf(String(input)).split(/&(?:amp;)?/)) {
    for (const [name, value] of new URLSearchParams(pair)) {
      const parameter = byName.get(name) ?? { name, values: [], source: '' };
      byName.set(name, parameter);
      parameter.values.push(pair.includes('=') ? value : undefined);
      parameter.source += `${parameter.source && '&'}${name}${pair.includes('=') ? '=' : ''}${value}`;
    }
  }
  return [...byName.values()];
}

/** A parameter's values, once they are known to be whole. */
export function valuesOf({ values, source }: Parameter): string[] {
  if (source.includes('\ufffd'))
    refuse('damaged_text', 'It has a damaged character. Copy the address again, as UTF-8.');
  return values.map((value) => value ?? refuse('unfinished_rule', 'It has no value. Write name=value.'));
}
