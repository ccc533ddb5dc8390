import { forwardRef, useEffect, useMemo, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { flushSync } from 'react-dom';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import type { Mend } from '../../../core/filter/insight/mends.js';
import { Button } from '../../shared/controls/button.js';
import { useDefault, useMessages } from '../../shared/defaults.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { BuilderComponent } from '../builder/expression-props.js';
import { Insights } from '../builder/insight-slots.js';
import { useValueSource, Values, type ValueOptions } from '../values/value-source.js';
import { Badges, Marks } from './badges.js';
import { filterInsightsMessages, type FilterInsightsMessages } from './messages.js';
import { headlineOf, NoResults, Notice, WarningNotice } from './notices.js';
import { slots } from './slots.js';
import { useCountedRows } from './use-counter.js';
import { useFilterInsights, type UseFilterInsightsOptions } from './use-filter-insights.js';
import { useWording } from './use-wording.js';

export interface FilterInsightsProps
  extends UseFilterInsightsOptions, ValueOptions, ComponentPropsWithoutRef<'div'> {
  /** Turns off the buttons that change the filter. @default false */
  disabled?: boolean;
  /** For writing numbers and dates. @default the provider's, or the page's language */
  locale?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<FilterInsightsMessages>;
}

const OPTIONS = [
  'builder',
  'rows',
  'rowSet',
  'count',
  'countKey',
  'source',
  'search',
  'debounce',
  'concurrency',
  'timeZone',
  'now',
] as const;

// Long enough that the way from "3" to "30" is not read out.
const PAUSE_MS = 600;

/** Puts counts into the views of a filter inside it, and says below them why it finds nothing. */
export const FilterInsights = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterInsightsProps>(
  function FilterInsights(props, ref) {
    const [options, { disabled = false, locale, messages: own, children, ...rootProps }] = splitProps(
      props,
      OPTIONS,
    );
    const rowSet = useCountedRows(options, options.builder);
    const { warnings, mend, total, culprits, error, retry, counting } = useFilterInsights({
      ...options,
      rows: undefined,
      rowSet,
    });
    const { actions, spec, root, schema, allowRegex, allowExpressions, locked } = options.builder;
    const timeZone = useDefault('timeZone', options.timeZone);
    const now = options.now === undefined ? undefined : +options.now;
    const values = useValueSource(
      options,
      rowSet,
      { schema, allowRegex, allowExpressions, timeZone, now },
      locked?.spec,
    );
    const messages = useMessages('filterInsights', filterInsightsMessages, own);
    const wording = useWording(locale, messages.sentences);
    const context = useMemo(
      () => ({ root, counting, messages, wording }),
      [root, counting, messages, wording],
    );
    const marks = useStable({
      warned: warnings.flatMap(({ rules }) => rules.map(({ id }) => id)),
      without: Object.fromEntries(culprits?.map(({ node, count }) => [node.id, count]) ?? []),
    });

    const element = useRootRef(ref, '[data-home]');
    const report = useRef<HTMLDivElement>(null);
    const [region, announce] = useAnnouncer();

    const isCounting = total?.status === 'counting' || (total?.value === 0 && !culprits);
    const [first] = culprits ?? [];
    const summary = [
      total?.value === undefined ? [] : messages.totalMeaning(...wording.number(total.value)),
      warnings.map((warning) => headlineOf(warning, messages)),
      first ? `${messages.culprits(1)} ${wording.sentence(first.node.scope.relation, first.node.spec!)}` : [],
    ]
      .flat()
      .join('\n');
    // What the page opens with is not news.
    const [opening] = useState(spec);
    const [hasChanged, setChanged] = useState(false);
    if (spec !== opening && !hasChanged) setChanged(true);
    useEffect(() => {
      if (!hasChanged || isCounting || !summary) return;
      const timer = setTimeout(() => announce(summary), PAUSE_MS);
      return () => clearTimeout(timer);
    }, [hasChanged, isCounting, summary, announce]);

    /** The pressed button goes away, so focus moves to the node whose id the edit returns. */
    function perform(edit: () => string | void, announcement: string): void {
      const id = flushSync(edit);
      const find = (selector: string): HTMLElement | null | undefined =>
        element.current?.querySelector(selector);
      const next = find(`[data-node="${id}"] :is([data-part="field"], [data-part="summary"])`);
      (next ?? find('[data-home]') ?? report.current)?.focus();
      announce(announcement);
    }
    const onRemove = ({ id }: FilterNode): void => perform(() => actions.remove(id), messages.removed);
    const onMend = (chosen: Mend): void =>
      perform(() => {
        mend(chosen);
        return chosen.ids[0];
      }, messages.mended);

    return (
      <div {...rootProps} ref={element} data-cl="filter-insights" data-part="root">
        <Badges.Provider value={context}>
          <Marks.Provider value={marks}>
            <Values.Provider value={values}>
              <Insights.Provider value={slots}>{children}</Insights.Provider>
            </Values.Provider>
          </Marks.Provider>
          <div ref={report} tabIndex={-1} data-part="report">
            {warnings.map((warning) => (
              <WarningNotice
                key={`${warning.kind} ${warning.rules[0]!.id}`}
                warning={warning}
                disabled={disabled}
                onMend={onMend}
                onRemove={onRemove}
              />
            ))}
            <NoResults culprits={culprits} isCounting={isCounting} disabled={disabled} onRemove={onRemove} />
            {error && (
              <Notice kind="failure" headline={messages.failed(error)}>
                <Button part="retry" onClick={() => perform(retry, messages.counting)}>
                  {messages.retry}
                </Button>
              </Notice>
            )}
          </div>
        </Badges.Provider>
        {region}
      </div>
    );
  },
) as BuilderComponent<FilterInsightsProps, HTMLDivElement>;
