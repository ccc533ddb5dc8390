import { useId, useMemo } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { openTest, withOpen, type Expansion } from '../../../core/list/outline/expansion.js';
import { outline } from '../../../core/list/outline/outline.js';
import type { Section, Sectionizers } from '../../../core/list/outline/types.js';
import { createWriter } from '../../../core/list/outline/write.js';
import { useDefault, useLocale, useMessages } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { outlinerMessages, type OutlinerMessages } from './messages.js';

export interface UseOutlinerOptions<Item> {
  /** Any iterable. It is grouped again when its identity changes. */
  items: Iterable<Item>;
  /** One for each level, outermost first. With none, all items are one leaf. @default [] */
  sectionizers?: Sectionizers<NoInfer<Item>>;
  /** Which sections are open, when controlled. */
  expansion?: Expansion;
  /** Which sections are open at first. @default { open: true } */
  defaultExpansion?: Expansion;
  /** Called when sections are opened or closed. */
  onExpansionChange?: (expansion: Expansion) => void;
  /** The start of each section's id, which ends in its outline level. @default one that is unique on the page */
  id?: string;
  /** For ordering and writing keys. @default the provider's, or the page's language */
  locale?: string;
  /** The zone that datetimes are read in. @default the provider's, or 'UTC' */
  timeZone?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<OutlinerMessages>;
}

export interface OutlinerState<Item> {
  sections: readonly Section<Item>[];
  messages: OutlinerMessages;
  /** An id for a section's element. */
  idOf(section: Section<Item>): string;
  headingOf(section: Section<Item>): string;
  /** A section's size and aggregates, written for people. */
  summaryOf(section: Section<Item>): {
    count: string;
    figures: { name: string; label: string; text: string }[];
  };
  isOpen(section: Section<Item>): boolean;
  setOpen(sections: Section<Item> | readonly Section<Item>[], isOpen: boolean): void;
  expandAll(): void;
  collapseAll(): void;
}

const ALL_OPEN: Expansion = { open: true };
const FIGURE: Intl.NumberFormatOptions = { maximumFractionDigits: 2 };

// A generator can be read only once, and React may render twice.
const drained = new WeakMap<object, unknown[]>();

function rereadable<Item>(items: Iterable<Item>): Iterable<Item> {
  if (!(items as Partial<Iterator<Item>> | undefined)?.next) return items;
  if (!drained.has(items)) drained.set(items, [...items]);
  return drained.get(items) as Item[];
}

export const summarize = <Item>(
  { sectionizer, aggregates }: Pick<Section<Item>, 'sectionizer' | 'aggregates'>,
  count: number,
  messages: OutlinerMessages,
  write: ReturnType<typeof createWriter>,
): ReturnType<OutlinerState<Item>['summaryOf']> => ({
  count: messages.count(count, write(count, FIGURE)),
  figures: Object.entries(sectionizer?.aggregates ?? {}).map(([name, each]) => {
    const { label = name, format = FIGURE } = typeof each === 'function' ? {} : each;
    return { name, label, text: write(aggregates[name], format) };
  }),
});

/** The Outliner without its markup: the sections, their headings, and which are open. */
export function useOutliner<Item>(options: UseOutlinerOptions<Item>): OutlinerState<Item> {
  const { items, defaultExpansion = ALL_OPEN } = options;
  const ownId = useId();
  const locale = useLocale(options.locale);
  const timeZone = useDefault('timeZone', options.timeZone) ?? 'UTC';
  const messages = useMessages('outliner', outlinerMessages, options.messages);
  const sectionizers = useStable(options.sectionizers ?? []);
  const [given, setExpansion] = useControlled(options.expansion, defaultExpansion, options.onExpansionChange);
  const expansion = useStable(given);

  const context = useMemo(() => ({ locale, timeZone }), [locale, timeZone]);
  const sections = useMemo(
    () => outline(rereadable(items), sectionizers, context),
    [items, sectionizers, context],
  );
  const write = useMemo(() => createWriter(messages, context), [messages, context]);
  const headingContext = { ...context, words: messages };
  const isOpen = useMemo(() => openTest(expansion), [expansion]);

  return {
    sections,
    messages,
    idOf: (section) => `${options.id ?? ownId}-${section.outlineLevel}`,
    headingOf: (section) => section.sectionizer?.heading?.(section, headingContext) ?? write(section.key),
    summaryOf: (section) => summarize(section, section.items.length, messages, write),
    isOpen,
    setOpen: (some, open) => setExpansion(withOpen(expansion, [some].flat(), open)),
    expandAll: () => setExpansion({ open: true }),
    collapseAll: () => setExpansion({ open: false }),
  };
}
