import { forwardRef, useMemo, useState, type ComponentPropsWithoutRef } from 'react';
import { mergeMessages, type Overrides } from '../../../core/base/text/messages.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { savedFiltersMessages, type SavedFiltersMessages } from '../../filter/saved/messages.js';
import { SavedMenu } from '../../filter/saved/saved-menu.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { useNamedSchema } from '../change-list/use-named-schema.js';
import { savedViewsMessages, type SavedViewsMessages } from './messages.js';
import { useSavedViews, type UseSavedViewsOptions } from './use-saved-views.js';
import { viewDetails } from './view-details.js';

export interface SavedViewsProps
  extends UseSavedViewsOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** How many rules are on screen and not in the filter. The reader is told that a view leaves them out. @default 0 */
  unfinished?: number;
  /** Turns the button off. @default false */
  disabled?: boolean;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<SavedViewsMessages>;
}

const OPTIONS = ['storageKey', 'store', 'list', 'offered', 'locale'] as const;

/** A button that opens the user's named views of a list, to save, open, rename and delete them. */
export const SavedViews = forwardRef<HTMLDivElement, SavedViewsProps>(function SavedViews(props, ref) {
  const [options, { unfinished = 0, disabled = false, messages: own, ...rootProps }] = splitProps(
    props,
    OPTIONS,
  );
  const { views, ...saved } = useSavedViews(options);
  const shared = useMessages('savedFilters', savedFiltersMessages, own);
  const words = useMessages('savedViews', savedViewsMessages, own);
  const messages = useMemo(() => mergeMessages<SavedFiltersMessages>(shared, words), [shared, words]);
  const ruleWords = useRuleWords(messages.describe);
  const locale = useLocale(options.locale);
  const root = useRootRef(ref);
  const { schema, allowRegex, allowExpressions } = options.list;
  const filters = useMemo(
    () =>
      views.map((each) => ({
        ...each,
        spec: each.view.filter,
        ...viewDetails(each, schema!, words, locale),
      })),
    [views, schema, words, locale],
  );
  // Names are asked for only once there is someone to read them.
  const [wasOpened, setOpened] = useState(false);
  const clauses = useMemo(
    () =>
      (wasOpened ? views : [])
        .filter(({ error }) => !error)
        .map(({ view }) => checkSpec(view.filter, { schema: schema!, allowRegex, allowExpressions }).clause),
    [wasOpened, views, schema, allowRegex, allowExpressions],
  );
  const named = useNamedSchema(schema ?? {}, clauses);
  return (
    <div {...rootProps} ref={root} data-cl="saved-views" data-part="root">
      <SavedMenu
        saved={{ ...saved, filters }}
        messages={messages}
        describing={{ schema: named, allowRegex, allowExpressions, locale, messages: ruleWords }}
        unfinished={unfinished}
        disabled={disabled || !schema}
        onOpen={() => setOpened(true)}
      />
    </div>
  );
});
