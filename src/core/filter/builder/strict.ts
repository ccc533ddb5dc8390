import { sameData } from '../../base/data/same-data.js';
import { attempt } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { simplify } from '../../spec/write/combine.js';
import type { Edit } from './editor.js';
import { nodesOf, replaceNode } from './group.js';
import type { History } from './history.js';
import { mergeTrees } from './merge.js';
import type { FilterNode } from './nodes.js';
import { withTree, type Snapshot } from './snapshot.js';

/** Where the user is: in a text box, on another control, or neither. */
export type Focus = 'text' | 'control' | undefined;

/**
 * How the last edit stands with the app: it is `held`, or just `sent`. One that is not held is a `draft` while the
 * user goes on with it. After that it is `withdrawn` from the screen, and comes back if the app takes it late.
 */
export type Standing = 'held' | 'sent' | 'draft' | 'withdrawn';

export interface Strict {
  /** Notes an edit that is about to be made. */
  edited(edit: Edit): void;
  /** Gives the state that further edits start from, or undefined where there is no news. */
  follow(current: Snapshot, value: unknown, focus: Focus): Snapshot | undefined;
  /** What to show while edits start from `current`. */
  shown(current: Snapshot): Snapshot & { standing: Standing; openRun: string | undefined };
  /** Calls back once the last edit shows, which may be never. */
  whenShown(callback: () => void): void;
}

interface Host {
  history: History<Snapshot>;
  isEcho(value: unknown): boolean;
  load(value: unknown): Snapshot;
}

export type CreateStrict = (host: Host) => Strict;

interface Version {
  snapshot: Snapshot;
  restoreHistory(): void;
  onShown?(): void;
}

const plain = (spec: unknown): unknown => attempt(() => simplify(spec as Spec));

const nodeIn = ({ root }: Snapshot, id: string | undefined): FilterNode | undefined =>
  nodesOf(root).find((node) => node.id === id);

/** Keeps a builder on the app's value. Nothing tells a refusal from a late answer, so neither is waited for. */
export function createStrict({ history, isEcho, load }: Host): Strict {
  let held: unknown;
  /** The tree of `held`. */
  let agreed: Version | undefined;
  let withdrawn: Version | undefined;
  let standing: Standing = 'held';
  /** Outlasts the moment between a keystroke and its answer, so that a draft's mark does not blink. */
  let isDraft = false;
  let last: Edit = {};

  const save = (snapshot: Snapshot): Version => ({ snapshot, restoreHistory: history.save() });
  const isOpen = (): boolean => standing === 'sent' || standing === 'draft';

  function showsHeld({ spec, error }: Snapshot, isNew: boolean): boolean {
    if (!error) return sameData(plain(spec), plain(held));
    // An invalid value is mended rule by rule, and nothing is sent until the last.
    return isNew ? sameData(spec, held) : Boolean(agreed!.snapshot.error);
  }

  function merged({ root }: Snapshot, editedId: string | undefined): Version {
    const loaded = load(held);
    return save(loaded.error ? loaded : withTree(loaded, mergeTrees(root, loaded.root, editedId)));
  }

  return {
    edited(edit) {
      last = edit;
      standing = 'sent';
      withdrawn = undefined;
    },
    follow(current, value, focus) {
      const isNew = !agreed || !sameData(value, held);
      if (!isNew && standing !== 'sent' && (standing !== 'draft' || focus)) return undefined;
      held = value;
      // An earlier keystroke that comes back must not overwrite the later ones.
      const isAhead = (isNew && isEcho(value)) || isOpen();
      const mine = withdrawn && showsHeld(withdrawn.snapshot, isNew) ? withdrawn : save(current);
      const rule = nodeIn(mine.snapshot, last.ruleId);
      const isUnfinished = rule && !rule.spec;

      if (showsHeld(mine.snapshot, isNew)) {
        agreed = mine;
        if (mine.onShown) queueMicrotask(mine.onShown);
      } else if (isNew) {
        if (agreed && !isAhead) history.record(current);
        agreed = merged(current, isAhead || (withdrawn && isUnfinished) ? last.ruleId : undefined);
      }

      const { snapshot, restoreHistory } = agreed!;
      const isHeld = agreed === mine || (rule && sameData(rule.spec, nodeIn(snapshot, rule.id)?.spec));
      isDraft = Boolean(isAhead && !isHeld && (isUnfinished ? focus : last.run && focus === 'text'));
      if (isDraft) {
        standing = 'draft';
        return current;
      }
      if (agreed === mine || !isAhead) withdrawn = undefined;
      else if (!isNew) withdrawn = mine;
      standing = withdrawn ? 'withdrawn' : 'held';
      restoreHistory();
      return snapshot;
    },
    shown(current) {
      let { snapshot } = agreed!;
      const rule = isOpen() && nodeIn(current, last.ruleId);
      if (rule) {
        const problem = { reason: 'value', isProposed: true } as const;
        const draft = isDraft && rule.spec ? { ...rule, spec: undefined, problem } : rule;
        snapshot = withTree(
          snapshot,
          replaceNode(snapshot.root, rule.id, () => [draft]),
        );
      }
      const spec = snapshot.error ? snapshot.spec : (held as Spec);
      return {
        ...snapshot,
        spec,
        refusal: current.refusal,
        standing,
        openRun: isOpen() ? last.run : undefined,
      };
    },
    whenShown(callback) {
      if (withdrawn) withdrawn.onShown = callback;
      else callback();
    },
  };
}
