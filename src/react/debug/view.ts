import type { SqlDebugPanelMessages } from './messages.js';
import type { SqlDebugPanelState } from './use-sql-debug-panel.js';
import type { Writer } from './writer.js';

/** What every part of the panel is given. */
export interface View {
  state: SqlDebugPanelState;
  messages: SqlDebugPanelMessages;
  write: Writer;
  slowMs: number;
  announce(text: string): void;
}
