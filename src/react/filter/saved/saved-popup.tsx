import type { ReactElement } from 'react';
import { PanelPopup } from '../../shared/popups/panel-popup.js';
import { SavedPanel, type SavedPanelProps } from './saved-panel.js';

interface SavedPopupProps extends SavedPanelProps {
  anchor: HTMLElement;
}

export function SavedPopup({ anchor, onClose, ...panel }: SavedPopupProps): ReactElement {
  return (
    <PanelPopup anchor={anchor} label={panel.messages.label} onClose={onClose}>
      {(close) => <SavedPanel {...panel} onClose={close} />}
    </PanelPopup>
  );
}
