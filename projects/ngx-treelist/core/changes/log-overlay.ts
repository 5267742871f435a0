import { NONE } from '../data/nodes';
import { RefusedChange } from '../data/shape';
import type { TreeWriter } from '../tree-writer';
import { AppliedChange, applyChange, revertChange } from './apply-change';
import type { Change } from './change';
import type { Rename, RowIdentities } from './row-identities';

/** A log entry that is applied to the model, or that changes keys. */
export interface OverlaidEntry<T> {
  /** Entries are applied in this order. */
  readonly serial: number;
  readonly changes: readonly Change<T>[];
  readonly isShown: boolean;
  /** The new keys from each change. They tell whether reloaded rows already include it. */
  readonly renames: Map<Change<T>, readonly Rename[]>;
  /** If given, it is called in place of `applyChange`. */
  apply?(change: Change<T>): AppliedChange<T>;
  /** Is called before the entry is reverted in the model. */
  beforeUnapply?(): void;
}

/**
 * Keeps the model equal to the confirmed rows with the log applied in order. It works in place, since a second model
 * of a million rows would double the memory.
 */
export class LogOverlay<T> {
  private entries: OverlaidEntry<T>[] = [];
  private applied: AppliedChange<T>[] = [];
  /** Whether the model shows the confirmed rows alone just now. */
  isUnapplied = false;

  constructor(
    private readonly writer: TreeWriter<T>,
    private readonly identities: RowIdentities,
  ) {}

  get isEmpty(): boolean {
    return !this.entries.length;
  }

  has(entry: OverlaidEntry<T>): boolean {
    return this.entries.includes(entry);
  }

  add(entry: OverlaidEntry<T>): void {
    this.onConfirmedRows(() => {
      this.entries = [...new Set([...this.entries, entry])].sort((a, b) => a.serial - b.serial);
    });
  }

  /** A rollback only removes the entry, so it cannot fail or duplicate a row. */
  remove(entry: OverlaidEntry<T>): void {
    if (this.has(entry))
      this.onConfirmedRows(() => (this.entries = this.entries.filter((other) => other !== entry)));
  }

  /** Applies a change that was just added to the last entry. */
  append(entry: OverlaidEntry<T>, change: Change<T>): void {
    const { renames, reversal } = this.alreadyApplied(entry, change) ?? this.tryToApply(entry, change);
    if (renames.length && (reversal || change.type !== 'create')) entry.renames.set(change, renames);
    this.identities.rename(renames);
    this.applied.push({ renames, reversal });
  }

  /** Runs `work` on the model without the log, and then applies the log again. */
  onConfirmedRows<R>(work: () => R): R {
    if (this.isUnapplied) return work();
    this.unapply();
    try {
      return work();
    } finally {
      this.isUnapplied = false;
      for (const entry of this.entries) for (const change of entry.changes) this.append(entry, change);
    }
  }

  /** If the rows already include this change, returns the keys that it renamed. */
  alreadyApplied(entry: OverlaidEntry<T>, change: Change<T>): AppliedChange<T> | undefined {
    const { index } = this.writer;
    const renames = entry.renames.get(change);
    const isMade =
      renames?.length && index.find(renames[0][0]) === NONE && index.find(renames[0][1]) !== NONE;
    return isMade ? { renames } : undefined;
  }

  private tryToApply(entry: OverlaidEntry<T>, change: Change<T>): AppliedChange<T> {
    try {
      if (entry.isShown) return entry.apply?.(change) ?? applyChange(this.writer, change);
    } catch (error) {
      // It stays in the log, and shows again if the rows that it needs come back.
      if (!(error instanceof RefusedChange)) throw error;
    }
    return { renames: [] };
  }

  private unapply(): void {
    for (const entry of this.entries) entry.beforeUnapply?.();
    this.isUnapplied = true;
    for (const { reversal, renames } of this.applied.reverse()) {
      if (reversal) revertChange(this.writer, reversal);
      this.identities.rename(renames.map(([from, to]) => [to, from]));
    }
    this.applied = [];
  }
}
