import { useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { orError } from '../../../core/base/data/to-error.js';
import { neverChanges } from '../defaults.js';
import type { ZoneMessages } from '../messages.js';

/** One name for a zone that has several. With none given, it is the reader's. */
const resolved = (timeZone?: string): string | Error =>
  orError(() => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);

/** Names a zone that is not the reader's. A server cannot know the reader's, so it names any. */
export function ZoneNote({
  timeZone,
  messages,
}: {
  timeZone: string;
  messages: ZoneMessages;
}): ReactElement | null {
  const isOther = useMemo(() => resolved(timeZone) !== resolved(), [timeZone]);
  const isShown = useSyncExternalStore(
    neverChanges,
    () => isOther,
    () => true,
  );
  return isShown ? (
    <p data-part="zone-note">
      <bdi>{messages.timesIn?.(timeZone.replaceAll('_', ' '))}</bdi>
    </p>
  ) : null;
}
