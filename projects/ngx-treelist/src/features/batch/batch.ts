import { computed, Directive, effect, inject, output, Signal, untracked } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Pipeline } from '../../changes/pipeline';
import { Requests } from '../../changes/requests';
import { StepQueue } from '../../changes/step-queue';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { injectCommands } from '../../editing/commands/commands';
import { OpenEdit } from '../../editing/open-edit';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import type {
  TreeListBatchEvent,
  TreeListBatchChange,
  TreeListCommandEvent,
  TreeListMoveEvent,
} from '../../model/command-event';
import { Rows } from '../../model/rows';
import { ICONS } from '../../shared/icon';
import { Notices } from '../../shared/notices';
import { batchMessages } from '../../shared/texts/batch-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { markStagedRows } from './batch-marks';
import { BatchSave } from './batch-save';
import { BatchState } from './batch-state';
import { withoutRow } from './without-row';

const REVERT_ICON = 'M2.5 2.5v3.5H6M2.9 6A5.5 5.5 0 1 1 2.5 8.5';

/**
 * With `editMode="batch"`, stages every change until the user saves or discards them all together.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" editMode="batch" (onBatchSave)="$event.waitUntil(api.saveAll($event.changes))">
 *   <tl-column field="name" />
 * </tl-tree-list>
 * ```
 */
@Directive({
  selector:
    'tl-tree-list[editMode]:not([editMode=none]):not([editMode=incell]):not([editMode=inline]):not([editMode=popup])',
  exportAs: 'tlBatch',
  providers: [BatchState, BatchSave, StepQueue],
  host: { '(window:beforeunload)': 'warnOfLoss($event)' },
})
export class TreeListBatch<T = Untyped> {
  /**
   * Emits before the batch is saved. The work that you pass to `waitUntil` may resolve to the saved rows, or reject
   * with `rowErrors`.
   */
  readonly onBatchSave = output<TreeListBatchEvent<T>>();
  /** Emits before the batch is discarded. Cancel it to keep the changes staged. */
  readonly onBatchDiscard = output<TreeListBatchEvent<T>>();
  /** Emits before a change is staged. In batch mode it replaces `onCreate`, `onUpdate`, `onDelete` and `onMove`. */
  readonly onStage = output<TreeListCommandEvent<T> | TreeListMoveEvent<T>>();

  private readonly state = inject<BatchState<T>>(BatchState);
  private readonly saver = inject<BatchSave<T>>(BatchSave);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly steps = inject(StepQueue);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly openEdit = inject(OpenEdit);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages({ ...editingMessages, ...batchMessages });

  /** The staged changes, in the form in which `onBatchSave` gets them. */
  readonly changes: Signal<readonly TreeListBatchChange<T>[]> = this.state.changes;

  constructor() {
    const { state } = this;
    this.pipeline.stages.add(
      {
        emit: (event) => this.stage(event as TreeListCommandEvent<T>),
        batch: () => ({ entry: state.entry, changes: state.changes() }),
        add: (changes) => state.add(changes),
        saving: () => (state.isSaving() ? state.entry.settled.promise : undefined),
        isDeleted: (key) => state.watched().isInDeletedBranch(this.rows.nodeOf(key)),
        undelete: (key) => state.undelete(key),
      },
      { when: state.isActive },
    );
    markStagedRows(state);
    this.addCommands();
    const orphaned = computed(() =>
      this.rows.loading() || state.isSaving() ? 0 : state.watched().orphaned.length,
    );
    effect(() => orphaned() && untracked(() => this.showOrphanedNotice()));
    // Newly bound rows may already have the staged values, which leaves the batch empty.
    effect(() => state.count() || untracked(() => state.dropIfEmpty()));
  }

  /** Saves the open edit and then the batch. If that fails, it resolves to false and everything stays staged. */
  async saveBatch(): Promise<boolean> {
    if (!(await this.openEdit.save())) return false;
    this.rows.sync();
    if (this.state.watched().orphaned.length && !this.state.isSaving()) return this.showOrphanedNotice();
    return this.finish(
      () => this.saver.save((event) => this.onBatchSave.emit(event)),
      this.messages().batchSaved,
    );
  }

  /** Discards the open edit and every staged change. Resolves to whether that was done. */
  async discardBatch(): Promise<boolean> {
    return (
      (await this.openEdit.cancel()) && this.finish(() => this.discard(), this.messages().batchDiscarded)
    );
  }

  /**
   * Discards the staged changes of one row. For a deleted row, it takes back only the delete. Returns false if there is
   * nothing to revert.
   */
  revertRow(key: RowKey): boolean {
    if (!this.canRevert(key)) return false;
    const name = this.layout.nameOf(this.rows.itemOf(key)!);
    const hadFocus = this.focus.hasFocus();
    const row = this.rows.identities.of(key);
    let dropped = [row];
    if (!this.state.undelete(key)) {
      this.state.keep((changes) => {
        const result = withoutRow(changes, row);
        dropped = result.dropped;
        return result.kept;
      });
    }
    this.pipeline.unstaged.next(dropped);
    this.notices.announce(this.messages().reverted(name));
    if (hadFocus) this.focus.focusTabStop();
    return true;
  }

  protected warnOfLoss(event: Event): void {
    if (this.state.count()) event.preventDefault();
  }

  private stage(event: TreeListCommandEvent<T> | TreeListMoveEvent<T>): void {
    if (this.state.isSaving()) event.cancel(this.messages().stillSaving);
    else this.onStage.emit(event);
  }

  private async finish(finish: () => Promise<boolean>, announcement: string): Promise<boolean> {
    const hadFocus = this.focus.hasFocus();
    // A change whose handler is still running would be staged during the save, and then lost.
    if (!this.unsaved.isIdle() || this.steps.isBusy()) {
      this.notices.current.set({ text: this.messages().stillSaving });
      return false;
    }
    if (!this.state.count()) return true;
    if (!(await this.steps.run(finish))) return false;
    this.state.errors.set(new Map());
    this.notices.announce(announcement);
    // The batch bar is removed now, and one of its buttons may have had the focus.
    if (hadFocus && this.focus.isInRowsOrNowhere()) this.focus.focusTabStop();
    return true;
  }

  private async discard(): Promise<boolean> {
    const details = { command: 'discard' as const, changes: this.changes() };
    const { refusal } = await this.requests.askHandler(details, (event) => this.onBatchDiscard.emit(event));
    if (refusal) return false;
    this.state.keep(() => []);
    this.pipeline.unstaged.next(null);
    return true;
  }

  private showOrphanedNotice(): false {
    const { orphaned } = this.state.watched();
    const lines = orphaned.map((change) => {
      const typed = change.type === 'update' ? Object.entries(change.values) : [];
      const values = typed.map(
        ([field, value]) => this.layout.byField(field)?.textOf(value) ?? String(value),
      );
      const item = this.state.entry.items.get(change.row);
      return [item && this.layout.nameOf(item), values.join('; ')].filter(Boolean).join(': ');
    });
    const { batchStranded, discard } = this.messages();
    const run = (): void =>
      this.state.keep((changes) => changes.filter((change) => !orphaned.includes(change)));
    this.notices.current.set({ text: batchStranded(lines.join('\n')), action: { label: discard, run } });
    return false;
  }

  private canRevert(key: RowKey | null): boolean {
    return key !== null && !this.steps.isBusy() && !!this.state.watched().stateOf(this.rows.nodeOf(key));
  }

  private addCommands(): void {
    const { registry } = injectCommands();
    const isEnabled = (): boolean =>
      !this.steps.isBusy() && (this.state.count() > 0 || !!this.openEdit.session());
    for (const [name, icon] of [
      ['saveBatch', ICONS.save],
      ['discardBatch', ICONS.cancel],
    ] as const)
      registry.add({ name, icon, isEnabled, label: () => this.messages()[name], run: () => this[name]() });
    registry.add({
      name: 'revert',
      icon: REVERT_ICON,
      label: () => this.messages().revert,
      run: (key) => this.revertRow(key ?? this.focus.activeKey()!),
      isEnabled: (key) => this.canRevert(key ?? this.focus.activeKey()),
    });
  }
}
