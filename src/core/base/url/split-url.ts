/** A whole or relative URL, taken apart as written, so that no byte changes. `query` is undefined without a `?`. */
export function splitUrl(url: string): { base: string; query: string | undefined; fragment: string } {
  const [, base = '', query, fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)/s.exec(url)!;
  return { base, query, fragment };
}
