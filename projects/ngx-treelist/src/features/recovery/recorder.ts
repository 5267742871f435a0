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
const FEW_ENTRIES = 200;
const SLOW_PACE_MS = 1000;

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
    // Within the task, so that the record never calls a change unsent once its request is out.
    inject(Pipeline).submitted.subscribe(
      ({ cause }) => cause.origin ?? queueMicrotask(() => this.writeSoon()),
    );
  }

  start(slot: Slot): void {
    this.slot = slot;
    this.write();
  }

  /** For a list that now keeps its work under another name, or not at all. */
  stop(): void {
    this.store(null);
    this.slot?.release();
    this.slot = undefined;
  }

  /** For a list that has gone. The saves that are out still decide what is left. */
  async finish(): Promise<void> {
    this.write();
    await this.unsaved.whenSettled();
    this.write();
    this.slot?.release();
    this.slot = undefined;
  }

  /** Says whether the work is stored. */
  write(): boolean {
    clearTimeout(this.timer);
    this.timer = undefined;
    const record = this.work.record();
    return untracked(() => this.store(record && (() => toText(record))));
  }

  private writeSoon(): void {
    if (this.work.size() <= FEW_ENTRIES) this.write();
    else this.timer ??= setTimeout(() => this.write(), SLOW_PACE_MS);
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
