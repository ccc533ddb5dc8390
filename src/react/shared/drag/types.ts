/** Somewhere an item can be put: along one edge of an element. */
export interface Place {
  element: Element;
  edge: 'top' | 'bottom';
  /** Says where it is, such as "position 2 of 5". */
  label: string;
  drop(): void;
}

export interface DragMessages {
  pickedUp(place: string): string;
  dropped(place: string): string;
  dragCancelled: string;
}

/** One move, as the component sees it. */
export interface DragPlan {
  /** The positioned element that holds the places. */
  root: HTMLElement;
  item: HTMLElement;
  /** From top to bottom. */
  places: readonly Place[];
  /** The index of the place where the item is. */
  from: number;
  messages: DragMessages;
  announce(text: string): void;
}

export const dragMessages: DragMessages = {
  pickedUp: (place) =>
    `Picked up at ${place}. Move with the arrow keys, then press Enter, or Escape to cancel.`,
  dropped: (place) => `Dropped at ${place}.`,
  dragCancelled: 'Move cancelled.',
};
