import { useSyncExternalStore, type ReactNode } from 'react';
import { neverChanges } from '../../shared/defaults.js';
import type { SelectionState } from '../actions/use-selection.js';

/** Draws a row's checkbox, or with no row the page's. */
export type DrawCheckbox<Row> = (row?: Row, name?: string) => ReactNode;

interface Relayed<Row> {
  selection: SelectionState<Row>;
  checkbox: DrawCheckbox<Row>;
}

/** The selection's code is fetched apart, so its hook cannot run above the table. This carries its state there. */
export interface SelectionRelay<Row> {
  get(): Relayed<Row> | undefined;
  set(value: Relayed<Row> | undefined): void;
  subscribe(listener: () => void): () => void;
}

export function createRelay<Row>(): SelectionRelay<Row> {
  const listeners = new Set<() => void>();
  let current: Relayed<Row> | undefined;
  return {
    get: () => current,
    set(value) {
      current = value;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

const nothing = (): undefined => undefined;

interface FromRelayProps<Row> {
  relay: SelectionRelay<Row> | undefined;
  children(relayed: Relayed<Row> | undefined): ReactNode;
}

/** Only this renders again after a tick, and not the list around it. */
export function FromRelay<Row>({ relay, children }: FromRelayProps<Row>): ReactNode {
  return children(useSyncExternalStore(relay?.subscribe ?? neverChanges, relay?.get ?? nothing, nothing));
}

/** Its checkboxes are empty until the selection's code has come. */
export function checkboxFrom<Row>(relay: SelectionRelay<Row>): DrawCheckbox<Row> {
  return (row, name) => <FromRelay relay={relay}>{(found) => found?.checkbox(row, name)}</FromRelay>;
}
