import { widgetMessages, type WidgetMessages } from '../../inputs/widgets/messages.js';
import { withShared, type CommonWords } from '../../shared/messages.js';

export interface OwnFacetsMessages {
  /** Names the panel, and the button that opens it as a drawer. */
  label: string;
  close: string;
  /** Closes the drawer, where the number of results is not known. */
  done: string;
  /** `formatted` is the count as the locale writes it. */
  showResults(count: number, formatted: string): string;
  clear: string;
  clearFacet(facet: string): string;
  /** Names a value, a bar or a date with its count. */
  counted(name: string, count: number, formatted: string): string;
  /** Stands for the rows that have no value. */
  noValue: string;
  searchIn(facet: string): string;
  showMore: string;
  showFewer: string;
  /** Where there are more values than were fetched. */
  partial: string;
  noRows: string;
  /** The ends of a range. `above` and `below` leave the value itself out. */
  bounds: Record<'from' | 'above' | 'to' | 'below', string>;
  /** Names a bar. With `isOpen`, it ends just below `to`. */
  between(from: string, to: string, isOpen: boolean): string;
  histogram(facet: string): string;
  reversedRange: string;
  allDates: string;
  /** Where the filter has a rule on the facet's field that it cannot show. */
  intricate: string;
  /** Where the schema does not allow the rule that a choice would make. */
  notAllowed: string;
  unusableFilter: string;
  failed: string;
  error(error: Error): string;
}

export interface FacetsMessages
  extends OwnFacetsMessages, Omit<WidgetMessages, 'loading' | 'matches'>, CommonWords {
  matches(count: number, orMore?: boolean): string;
}

const rows = (count: number, formatted: string): string => `${formatted} ${count === 1 ? 'row' : 'rows'}`;

export const ownFacetsMessages: OwnFacetsMessages = {
  label: 'Refine',
  close: 'Close',
  done: 'Done',
  showResults: (count, formatted) => `Show ${formatted} ${count === 1 ? 'result' : 'results'}`,
  clear: 'Clear',
  clearFacet: (facet) => `Clear ${facet}`,
  counted: (name, count, formatted) => `${name}, ${rows(count, formatted)}`,
  noValue: 'No value',
  searchIn: (facet) => `Search ${facet}`,
  showMore: 'Show more',
  showFewer: 'Show fewer',
  partial: 'There are more than are shown.',
  noRows: 'No rows to count.',
  bounds: { from: 'From', above: 'Above', to: 'To', below: 'Below' },
  between: (from, to, isOpen) => `${from} to ${isOpen ? 'under ' : ''}${to}`,
  histogram: (facet) => `Histogram of ${facet}`,
  reversedRange: 'The range must start below its end.',
  allDates: 'All dates',
  intricate: 'The filter has a rule on this field that cannot be shown here. Change it in the filter.',
  notAllowed: 'This field cannot be filtered that way.',
  unusableFilter: 'There are no counts, since the filter cannot be used.',
  failed: 'The counts could not be loaded.',
  error: (error) => error.message,
};

export const facetsMessages: FacetsMessages = /* @__PURE__ */ withShared(widgetMessages, ownFacetsMessages);
