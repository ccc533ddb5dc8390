export interface NamePaginatorMessages {
  label: string;
  symbols: string;
  blank: string;
  /** What a page is called aloud. */
  page(label: string, count: number): string;
}

export const nameMessages: NamePaginatorMessages = {
  label: 'Pages by first letter',
  symbols: '#',
  blank: 'No name',
  page: (label, count) => `${label}, ${count} ${count === 1 ? 'item' : 'items'}`,
};
