import { useState, type ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { BOOKMARK } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { usePopupButton } from '../../shared/popups/use-popup-button.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import type { SavedPanelProps } from './saved-panel.js';

interface SavedMenuProps extends Pick<SavedPanelProps, 'saved' | 'messages' | 'describing' | 'unfinished'> {
  disabled: boolean;
  onOpen?(): void;
}

const importPopup = (): Promise<typeof import('./saved-popup.js')> => import('./saved-popup.js');

/** The button and popup of SavedFilters and SavedViews. */
export function SavedMenu({ disabled, onOpen, ...panel }: SavedMenuProps): ReactElement {
  const { saved, messages } = panel;
  const [region, announce] = useAnnouncer();
  const [lateProblem, setLateProblem] = useState<string>();
  const { buttonProps, open, hasFailed, close } = usePopupButton(importPopup, disabled, () => {
    setLateProblem(undefined);
    void saved.refresh();
    onOpen?.();
  });
  // A view that matches in all its parts says more than a saved filter with the same rows.
  const matching = saved.filters.filter((filter) => filter.isActive);
  const active = matching.find((filter) => filter.details?.length) ?? matching[0];
  return (
    <>
      <Button
        variant="select"
        part="trigger"
        data-active={active ? '' : undefined}
        aria-label={active && messages.activeLabel(active.name)}
        {...buttonProps}
      >
        <Icon glyph={BOOKMARK} />
        <bdi>{active?.name ?? messages.label}</bdi>
      </Button>
      {open && (
        <open.module.SavedPopup
          {...panel}
          anchor={open.anchor}
          announce={announce}
          onLateProblem={setLateProblem}
          onClose={close}
        />
      )}
      {(hasFailed || lateProblem) && (
        <span role="alert" data-part="problem">
          {lateProblem ?? messages.popupFailed}
        </span>
      )}
      {region}
    </>
  );
}
