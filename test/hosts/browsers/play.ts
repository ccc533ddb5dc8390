import type { Page } from '../support/page';

interface Channel {
  on(event: string, listener: (detail: never) => void): void;
  off(event: string, listener: (detail: never) => void): void;
  emit(event: string, detail: object): void;
}

interface Storybook {
  __STORYBOOK_ADDONS_CHANNEL__: Channel;
  __STORYBOOK_PREVIEW__?: { ready(): Promise<void> };
}

/** Opens Storybook's frame with no story, so that no event of the first one is missed. */
export async function openStorybook(page: Page, url: string): Promise<void> {
  // The stories' own run in Chromium has axe look at each of them.
  await page.goto(`${url}iframe.html?globals=a11y.manual:!true`);
  await page.evaluate(async () => {
    // WebKit opens a select's menu even for a simulated press, and the menu then sets the value and keeps the focus.
    addEventListener('mousedown', (event) => {
      if (!(event.target instanceof HTMLSelectElement)) return;
      event.preventDefault();
      event.target.focus();
    });
    const storybook = window as never as Storybook;
    while (!storybook.__STORYBOOK_PREVIEW__) await new Promise((resolve) => setTimeout(resolve, 50));
    await storybook.__STORYBOOK_PREVIEW__.ready();
  });
}

/** Renders a story, runs its play function, and gives what went wrong. */
export function play(page: Page, storyId: string): Promise<string[]> {
  return page.evaluate(
    (storyId) =>
      new Promise<string[]>((resolve) => {
        const channel = (window as never as Storybook).__STORYBOOK_ADDONS_CHANNEL__;
        const faults: string[] = [];
        let hasPlayed = false;
        const note = ({ message }: Error) => faults.push(message.slice(0, 600));
        const stop = (fault?: string) => {
          for (const [event, listener] of listeners) channel.off(event, listener);
          resolve(fault ? [...faults, fault] : faults);
        };
        const listeners = Object.entries({
          // The status of `storyFinished` is "success" even where the play function threw.
          playFunctionThrewException: note,
          unhandledErrorsWhilePlaying: (errors: Error[]) => errors.forEach(note),
          storyThrewException: (error: Error) => stop(error.message),
          storyErrored: ({ title }: { title: string }) => stop(title),
          storyMissing: () => stop('There is no such story.'),
          storyRenderPhaseChanged(event: { storyId: string; newPhase: string }) {
            hasPlayed ||= event.storyId === storyId && event.newPhase === 'playing';
          },
          storyFinished(event: { storyId: string }) {
            if (event.storyId === storyId) stop(hasPlayed ? undefined : 'The play function did not run.');
          },
        });
        for (const [event, listener] of listeners) channel.on(event, listener);
        channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
      }),
    storyId,
  );
}
