const PREFIX = 'ngx-treelist-unsaved';
/** A page that is being reloaded may still hold its lock for a moment. */
const LOCK_TIMEOUT_MS = 1500;

/** The slots of this page's lists. A destroyed list keeps its slot until its last saves have settled. */
const ownSlots = new Set<string>();

/** One list's entry in the storage. No other list can claim it until it is released or its page is closed. */
export interface Slot {
  read(): string | null;
  /** Null empties it. It throws if the storage is full or forbidden. */
  write(text: string | null): void;
  release(): void;
}

/**
 * Allocates a storage slot to each list. A Web Lock marks a slot as in use, and the browser releases it even after a
 * crash. Where there are no locks, as over plain HTTP, each tab uses its `sessionStorage`.
 */
export class RecordSlots {
  private readonly locks: LockManager | undefined;

  constructor(
    private readonly window: Window,
    private readonly name: string,
  ) {
    this.locks = window.navigator.locks;
  }

  create(): Slot {
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    const key = `${PREFIX} ${JSON.stringify(this.name)} ${id}`;
    let release = (): void => undefined;
    const held = new Promise<void>((resolve) => (release = resolve));
    void this.locks?.request(key, () => held).catch(() => undefined);
    return this.slotAt(key, release);
  }

  /** Calls back with each slot whose list no longer exists. */
  claimAbandoned(take: (slot: Slot) => void): void {
    const keys = Object.keys(this.storage).filter((key) =>
      key.startsWith(`${PREFIX} ${JSON.stringify(this.name)} `),
    );
    for (const key of keys) {
      if (!this.locks) {
        if (!ownSlots.has(key)) take(this.slotAt(key, () => undefined));
        continue;
      }
      const signal = ownSlots.has(key) ? undefined : AbortSignal.timeout(LOCK_TIMEOUT_MS);
      void this.locks
        .request(key, { signal }, () => new Promise<void>((release) => take(this.slotAt(key, release))))
        // Another tab is still using the slot.
        .catch(() => undefined);
    }
  }

  private get storage(): Storage {
    return this.locks ? this.window.localStorage : this.window.sessionStorage;
  }

  private slotAt(key: string, unlock: () => void): Slot {
    ownSlots.add(key);
    return {
      read: () => this.storage.getItem(key),
      write: (text) => (text === null ? this.storage.removeItem(key) : this.storage.setItem(key, text)),
      release() {
        ownSlots.delete(key);
        unlock();
      },
    };
  }
}
