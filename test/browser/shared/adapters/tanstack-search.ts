import { defaultParseSearch, defaultStringifySearch } from '@tanstack/react-router';

// createRouter({ routeTree, ...searchAsText })
export const searchAsText = {
  parseSearch(query: string): Record<string, unknown> {
    const search = new URLSearchParams(query).get('search');
    return { ...defaultParseSearch(query), ...(search !== null && { search }) };
  },
  stringifySearch(values: Record<string, unknown>): string {
    const params = new URLSearchParams(defaultStringifySearch(values));
    if (typeof values.search === 'string') params.set('search', values.search);
    return params.size ? `?${params}` : '';
  },
};
