import { useId, useMemo } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { openTest, withOpen, type Expansion } from '../../../core/list/outline/expansion.js';
import type { OutlineContext, Sectionizers } from '../../../core/list/outline/types.js';
import { createWriter } from '../../../core/list/outline/write.js';
import { arrange, headingFor, type ResourceSection } from '../../../core/server/sections/arrange.js';
import { countSections, type CountOptions } from '../../../core/server/sections/count-sections.js';
import { planOutline, type Plan } from '../../../core/server/sections/level.js';
import { momentWriter } from '../../../core/server/sections/write-moments.js';
import type { Ordering } from '../../../core/spec/check/ordering.js';
import { useClient } from '../../server/use-client.js';
import { useMessages } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { namesQuery } from '../change-list/names-query.js';
import { outlinerMessages, type OutlinerMessages } from '../outliner/messages.js';
import type { SectionState } from '../outliner/section.js';
import { summarize, type UseOutlinerOptions } from '../outliner/use-outliner.js';
import { resourceListMessages, type ResourceListMessages } from './messages.js';
import { usePagedRows, type PagedRows } from './use-paged-rows.js';
import { useCounted, useScope, type Loaded, type Scope, type ScopeOptions } from './use-scope.js';

export interface UseResourceOutlinerOptions<Row>
  extends ScopeOptions<Row>, Pick<UseOutlinerOptions<Row>, 'expansion' | 'onExpansionChange' | 'id'> {
  /** Paths and ready-made sectionizers, outermost first. With none, all rows are one leaf. @default [] */
  sectionizers?: Sectionizers<NoInfer<Row>>;
  /** Which sections are open at first. Each open one asks the server for its inside. @default { open: false } */
  defaultExpansion?: Expansion;
  /** The rows on one page of a leaf. @default 25 */
  pageSize?: number;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<OutlinerMessages & ResourceListMessages>;
}

export interface ResourceOutlinerState<Row> extends SectionState<ResourceSection<Row>> {
  messages: OutlinerMessages & ResourceListMessages;
  /** Whether rows are inside it, and not sections. */
  isLeaf(section: ResourceSection<Row>): boolean;
  collapseAll(): void;
  /** @internal */
  inner: {
    scope: Scope<Row>;
    plans: readonly Plan<Row>[] | undefined;
    context: OutlineContext;
    ordering: Ordering;
    pageSize: number;
  };
}

export type OutlineSections<Row> = Loaded<{
  sections: readonly ResourceSection<Row>[];
  /** Whether the server's limit left the smallest out. Tell the reader. */
  more: boolean;
}>;

const ALL_CLOSED: Expansion = { open: false };

/** ResourceOutliner without its markup. It loads nothing itself: pass it to `useOutlineSections` and `useOutlineRows`. */
export function useResourceOutliner<Row extends object>(
  options: UseResourceOutlinerOptions<Row>,
): ResourceOutlinerState<Row> {
  const { defaultExpansion = ALL_CLOSED, ordering = [], pageSize = 25 } = options;
  const ownId = useId();
  const scope = useScope('ResourceOutliner', options);
  const { schema, locale, timeZone } = scope;
  const ofOutline = useMessages('outliner', outlinerMessages, options.messages);
  const ofList = useMessages('resourceList', resourceListMessages, options.messages);
  const messages = useMemo(() => {
    // Both tables have taken in the provider's common words, which must not hide either's own.
    const own = Object.entries(ofList).filter(([name]) => name in resourceListMessages);
    return { ...ofList, ...ofOutline, ...Object.fromEntries(own) };
  }, [ofList, ofOutline]);
  const sectionizers = useStable(options.sectionizers ?? []);
  const [given, setExpansion] = useControlled(options.expansion, defaultExpansion, options.onExpansionChange);
  const expansion = useStable(given);

  const context = useMemo(() => ({ locale, timeZone: timeZone ?? 'UTC' }), [locale, timeZone]);
  const plans = useMemo(
    () => schema && planOutline(sectionizers, schema, timeZone),
    [sectionizers, schema, timeZone],
  );
  const write = useMemo(() => createWriter(messages, context), [messages, context]);
  const writeMoments = useMemo(() => momentWriter(schema ?? {}, context), [schema, context]);
  const isOpen = useMemo(() => openTest(expansion), [expansion]);

  return {
    messages,
    idOf: (section) => `${options.id ?? ownId}-${section.outlineLevel}`,
    headingOf: (section) =>
      headingFor(section, plans?.[section.depth - 1], { ...context, words: messages }) ?? write(section.key),
    summaryOf(section) {
      const aggregates = writeMoments(section.aggregates, plans?.[section.depth - 1]);
      return summarize({ ...section, aggregates }, section.count, messages, write);
    },
    isLeaf: ({ depth }) => depth >= sectionizers.length,
    isOpen,
    setOpen: (some, open) => setExpansion(withOpen(expansion, [some].flat(), open)),
    collapseAll: () => setExpansion(ALL_CLOSED),
    inner: { scope, plans, context, ordering, pageSize },
  };
}

/** Loads the sections inside `parent`, or without one the outermost. */
export function useOutlineSections<Row>(
  outliner: ResourceOutlinerState<Row>,
  parent?: ResourceSection<Row>,
): OutlineSections<Row> {
  const { scope, plans, context } = outliner.inner;
  if (parent && plans && parent.depth >= plans.length)
    throw new TypeError('A leaf has no sections inside. Load its rows with useOutlineRows.');
  const plan = plans?.[parent?.depth ?? 0];
  const filters = [scope.filter, ...(parent?.filters ?? [])];
  const { locale } = context;
  const client = useClient();
  const fetchNames: CountOptions['fetchNames'] = (relation, keys) =>
    client.fetchQuery({ ...namesQuery(relation, keys), retry: false });
  const found = useCounted(
    scope,
    plans && {
      kind: ['sections', plan?.level, parent?.keyPath, locale],
      about: filters,
      run: (source, signal) => countSections(source, plan?.level, { filters, locale, signal, fetchNames }),
    },
  );
  const answer = found.status === 'ready' ? found.answer : undefined;
  const sections = useMemo(
    () => (answer ? arrange(answer.counted, plan, parent, context) : []),
    [answer, plan, parent, context],
  );
  return found.status === 'ready'
    ? { status: 'ready', isStale: found.isStale, sections, more: found.answer.more }
    : found;
}

/** Loads a section's rows, a page at a time. */
export function useOutlineRows<Row>(
  outliner: ResourceOutlinerState<Row>,
  section: ResourceSection<Row>,
): PagedRows<Row> {
  return usePagedRows(outliner.inner.scope, section, outliner.inner);
}
