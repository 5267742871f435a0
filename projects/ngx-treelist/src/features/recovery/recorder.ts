import { effect, inject, Injectable, untracked } from '@angular/core';
import { Pipeline } from '../../changes/pipeline';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { Notices } from '../../shared/notices';
import { recoveryMessages } from '../../shared/texts/recovery-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import type { Slot } from './record-slots';
import { toText } from './unsaved-record';
import { UnsavedWork } from './unsaved-work';

/** A longer log, as of a large paste, is written once a second in place of after each change. */
const MAX_ENTRIES_WRITTEN_AT_ONCE = 200;
const THROTTLE_MS = 1000;

/** Keeps a slot up to date with the list's unsaved work. */
@Injectable()
export class Recorder<T> {
  private readonly work = inject<UnsavedWork<T>>(UnsavedWork);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(recoveryMessages);
  private slot: Slot | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasFailed = false;

  constructor() {
    effect(() => this.writeSoon());
    // This writes within the same task, so that the record never marks a change as unsent after its request was sent.
    inject(Pipeline).submitted.subscribe(
      ({ cause }) => cause.origin ?? queueMicrotask(() => this.writeSoon()),
    );
  }

  start(slot: Slot): void {
    this.slot = slot;
    this.write();
  }

  /** Clears and releases the slot, when the list's `recoveryKey` changes or is removed. */
  stop(): void {
    this.store(null);
    this.slot?.release();
    this.slot = undefined;
  }

  /** Called when the list is destroyed. It waits for running saves, since they decide what is still unsaved. */
  async finish(): Promise<void> {
    this.write();
    await this.unsaved.whenSettled();
    this.write();
    this.slot?.release();
    this.slot = undefined;
  }

  /** Stores the unsaved work, and returns whether that succeeded. */
  write(): boolean {
    clearTimeout(this.timer);
    this.timer = undefined;
    const record = this.work.record();
    return untracked(() => this.store(record && (() => toText(record))));
  }

  private writeSoon(): void {
    if (this.work.size() <= MAX_ENTRIES_WRITTEN_AT_ONCE) this.write();
    else this.timer ??= setTimeout(() => this.write(), THROTTLE_MS);
  }

  private store(text: (() => string) | null): boolean {
    try {
      this.slot?.write(text?.() ?? null);
      return !(this.hasFailed = false);
    } catch {
      if (text && !this.hasFailed) this.notices.current.set({ text: this.messages().recoveryUnavailable });
      return !(this.hasFailed = true);
    }
  }
}
