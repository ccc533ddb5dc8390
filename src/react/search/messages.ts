export interface HitCountMessages {
  /** `formatted` is the count as the locale writes it. */
  hits(count: number, formatted: string): string;
}

export const hitCountMessages: HitCountMessages = {
  hits: (count, formatted) => `${formatted} ${count === 1 ? 'hit' : 'hits'}`,
};
