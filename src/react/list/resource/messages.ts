import { commonWords, withShared, type CommonWords } from '../../shared/messages.js';

/** What ResourceOutliner and ResourceNamePaginator say besides the Outliner's and the NamePaginator's messages. */
export interface ResourceListMessages extends Pick<CommonWords, 'loading' | 'retry' | 'noMatches'> {
  countsFailed: string;
  rowsFailed: string;
  error(error: Error): string;
  /** Shown where the server's limit on groups left some rows out. */
  incomplete: string;
  /** Names the paginator of a section or of a range of letters. */
  pagesOf(heading: string): string;
  /** Spoken when an outline has loaded. `formatted` is the count as the locale writes it. */
  sections(count: number, formatted: string): string;
}

export type OwnResourceListMessages = Omit<ResourceListMessages, keyof CommonWords>;

export const ownResourceListMessages: OwnResourceListMessages = {
  countsFailed: 'The rows could not be counted.',
  rowsFailed: 'The rows could not be loaded.',
  error: (error) => error.message,
  incomplete: 'There are too many groups, so the smallest are left out. Narrow the list to see them.',
  pagesOf: (heading) => `Pages of ${heading}`,
  sections: (count, formatted) => `${formatted} ${count === 1 ? 'section' : 'sections'}`,
};

export const resourceListMessages: ResourceListMessages = /* @__PURE__ */ withShared(
  commonWords,
  ownResourceListMessages,
);
