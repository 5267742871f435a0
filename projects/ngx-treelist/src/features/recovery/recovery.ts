import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  Directive,
  DOCUMENT,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Icon, ICONS } from '../../shared/icon';
import { editingMessages } from '../../shared/texts/editing-messages';
import { recoveryMessages } from '../../shared/texts/recovery-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { RecordSlots, Slot } from './record-slots';
import { Recorder } from './recorder';
import { fromText, UnsavedRecord } from './unsaved-record';
import { UnsavedWork } from './unsaved-work';

/**
 * Keeps the open edit and the unconfirmed changes in the browser, and offers them back after a reload or a crash.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="parts" editMode="incell" [recoveryKey]="'parts of ' + user.id" />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[recoveryKey]',
  exportAs: 'tlRecovery',
  providers: [Recorder, UnsavedWork],
  host: { '(window:pagehide)': 'flush()' },
})
export class TreeListRecovery {
  /** The name to keep the work under. Put the user and the set of rows into it. Without a name, nothing is kept. */
  readonly recoveryKey = input<string | null>();

  private readonly window = inject(DOCUMENT).defaultView;
  private readonly rows = inject(Rows);
  private readonly work = inject(UnsavedWork);
  private readonly recorder = inject(Recorder);
  private readonly found = signal<readonly { slot: Slot; record: UnsavedRecord<unknown> }[]>([]);
  private isRestoring = false;

  /** @internal The records to offer, oldest first. It is empty while the rows load, since they show what was saved. */
  readonly offeredRecords = computed(() =>
    this.rows.loading()
      ? []
      : this.found()
          .map(({ record }) => this.work.withoutKnownChanges(record))
          .sort((a, b) => a.time - b.time),
  );
  /** How many changes from an earlier visit can be restored. */
  readonly recoverable = computed(() =>
    this.offeredRecords().reduce(
      (count, { entries, drafts, notes = [] }) => count + entries.length + drafts.length + notes.length,
      0,
    ),
  );

  constructor() {
    inject(Extensions).bars.add(RecoveryBar, { when: () => this.recoverable() > 0, first: true });
    let turn = 0;
    afterRenderEffect(() => {
      const [name, own] = [this.recoveryKey(), ++turn];
      untracked(() => this.open(name, () => own === turn));
    });
    afterRenderEffect(() => {
      // The rows already have every recorded change.
      if (
        this.found().length &&
        this.rows.model().index.rowCount &&
        !this.rows.loading() &&
        !this.recoverable()
      )
        untracked(() => this.discardRecovered());
    });
    inject(DestroyRef).onDestroy(() => {
      turn++;
      this.releaseFound();
      void this.recorder.finish();
    });
  }

  /**
   * Restores the work from an earlier visit, without sending anything. An edit is reopened, a batch is staged again,
   * and other changes are listed as failed.
   */
  async restoreRecovered(): Promise<void> {
    if (this.isRestoring || this.rows.loading()) return;
    this.isRestoring = true;
    const [found, records] = [this.found(), this.offeredRecords()];
    this.found.set([]);
    try {
      for (const record of records) await this.work.restore(record);
      // The old records are deleted only after their work is stored in this list's own record.
      if (this.recorder.write()) for (const { slot } of found) slot.write(null);
    } finally {
      for (const { slot } of found) slot.release();
      this.isRestoring = false;
    }
  }

  /** Deletes the work from an earlier visit for good. */
  discardRecovered(): void {
    for (const { slot } of this.found()) slot.write(null);
    this.releaseFound();
  }

  protected flush(): void {
    this.recorder.write();
  }

  private open(name: string | null | undefined, isWanted: () => boolean): void {
    this.releaseFound();
    this.recorder.stop();
    if (!name || !this.window) return;
    const slots = new RecordSlots(this.window, name);
    try {
      slots.claimAbandoned((slot) => {
        // What cannot be read stays where it is, since it may be a later release's.
        const record = isWanted() ? fromText(slot.read()) : undefined;
        if (record) this.found.update((found) => [...found, { slot, record }]);
        else slot.release();
      });
    } catch {
      // The storage is forbidden, which the recorder reports once there is something to keep.
    }
    this.recorder.start(slots.create());
  }

  private releaseFound(): void {
    for (const { slot } of this.found()) slot.release();
    this.found.set([]);
  }
}

@Component({
  selector: 'tl-recovery-bar',
  imports: [Icon],
  template: `
    <div class="tl-notice">
      <tl-icon [path]="icon" />
      <span role="alert">{{ offer() }}</span>
      <button type="button" class="tl-button tl-primary" (click)="leave(); recovery.restoreRecovered()">
        {{ messages().recoveryRestore }}
      </button>
      <button type="button" class="tl-button" (click)="leave(); recovery.discardRecovered()">
        {{ messages().discard }}
      </button>
    </div>
  `,
  styles: `
    .tl-notice {
      padding-block: 8px;
      padding-inline-end: 8px;
      border-color: var(--_border);
      background: var(--_selected);
      color: var(--_text);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class RecoveryBar {
  private readonly focus = inject(Focus);
  private readonly locale = injectInputs().activeLocale;
  protected readonly recovery = inject(TreeListRecovery);
  protected readonly messages = injectMessages({ ...editingMessages, ...recoveryMessages });
  protected readonly icon = ICONS.clock;
  protected readonly offer = computed(() => {
    const time = new Date(this.recovery.offeredRecords().at(-1)?.time ?? 0).toLocaleString(this.locale(), {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return this.messages().recoveryOffer(this.recovery.recoverable(), time);
  });

  /** The bar is about to go. */
  protected leave(): void {
    this.focus.focusTabStop();
  }
}
