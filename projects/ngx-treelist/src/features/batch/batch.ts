import { computed, Directive, effect, inject, output, Signal, untracked } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Applier } from '../../changes/applier';
import { Requests } from '../../changes/requests';
import { Commands } from '../../editing/commands/commands';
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

const REVERT_ICON = 'M2.5 2.5v3.5H6M2.9 6A5.5 5.5 0 1 1 2.5 8.5';

/** With `editMode="batch"`, stages every change until all are saved or discarded together. */
@Directive({
  selector:
    'tl-tree-list[editMode]:not([editMode=none]):not([editMode=incell]):not([editMode=inline]):not([editMode=popup])',
  exportAs: 'tlBatch',
  providers: [BatchState, BatchSave],
  host: { '(window:beforeunload)': 'warnOfLoss($event)' },
})
export class TreeListBatch<T = Untyped> {
  /** Before a batch is saved. Its work may resolve to the saved rows, or reject with `rowErrors`. */
  readonly onBatchSave = output<TreeListBatchEvent<T>>();
  /** Before a batch is discarded. */
  readonly onBatchDiscard = output<TreeListBatchEvent<T>>();
  /** Before a change is staged, in place of `onCreate`, `onUpdate`, `onDelete` and `onMove`. */
  readonly onStage = output<TreeListCommandEvent<T> | TreeListMoveEvent<T>>();

  private readonly state = inject<BatchState<T>>(BatchState);
  private readonly staged = this.state.changes;
  private readonly saver = inject<BatchSave<T>>(BatchSave);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly openEdit = inject(OpenEdit);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages({ ...editingMessages, ...batchMessages });

  /** The staged changes, as a save would hand them over. */
  readonly changes: Signal<readonly TreeListBatchChange<T>[]> = computed(() =>
    this.state.watched().changes(),
  );

  constructor() {
    const { state } = this;
    this.rows.overlay = this.staged;
    this.applier.staging = () => (state.isActive() ? this.staged : null);
    this.requests.stageHandler = () => (state.isActive() ? (event) => this.stage(event) : null);
    markStagedRows(state);
    this.addCommands();
    const stranded = computed(() => (this.rows.loading() ? 0 : state.watched().stranded.length));
    effect(() => stranded() && untracked(() => this.tellOfStranded()));
  }

  /** Saves the open edit and then the batch. If that fails, everything stays staged. */
  async saveBatch(): Promise<boolean> {
    if (!(await this.openEdit.save())) return false;
    if (this.state.watched().stranded.length) return this.tellOfStranded();
    return (
      !this.state.count() ||
      this.finishing(
        () => this.saver.save(this.changes(), (event) => this.onBatchSave.emit(event)),
        this.messages().batchSaved,
      )
    );
  }

  /** Drops the open edit and every staged change. */
  async discardBatch(): Promise<boolean> {
    if (!(await this.openEdit.cancel())) return false;
    return !this.state.count() || this.finishing(() => this.discard(), this.messages().batchDiscarded);
  }

  /** Drops the staged changes of one row; of a deleted row, the delete alone. False if it has none. */
  revertRow(key: RowKey): boolean {
    if (!this.canRevert(key)) return false;
    const name = this.layout.nameOf(this.rows.itemOf(key)!);
    const hadFocus = this.focus.hasFocus();
    const node = this.rows.nodeOf(key);
    const dropped = this.rows.update(() => (this.staged.undelete(key) ? [] : this.staged.revert(node)));
    this.applier.resets.next([key, ...dropped]);
    this.notices.announce(this.messages().reverted(name));
    if (hadFocus) this.focus.take();
    return true;
  }

  protected warnOfLoss(event: Event): void {
    if (this.state.count()) event.preventDefault();
  }

  private stage(event: TreeListCommandEvent<T> | TreeListMoveEvent<T>): void {
    if (this.state.isSaving()) event.cancel(this.messages().stillSaving);
    else this.onStage.emit(event);
  }

  private async finishing(finish: () => Promise<boolean>, announcement: string): Promise<boolean> {
    const hadFocus = this.focus.hasFocus();
    // A change that is still being asked about would be staged in the middle, and lost with the rest.
    if (!this.requests.isIdle) this.notices.current.set({ text: this.messages().stillSaving });
    if (!this.requests.isIdle || !(await this.applier.exclusively(finish))) return false;
    this.state.errors.set(new Map());
    this.notices.announce(announcement);
    // The bar, whose button may have had the focus, goes with the batch.
    if (hadFocus && this.focus.isInRowsOrNowhere()) this.focus.take();
    return true;
  }

  private async discard(): Promise<boolean> {
    const details = { command: 'discard' as const, changes: this.changes() };
    const { refusal } = await this.requests.decide(details, [(event) => this.onBatchDiscard.emit(event)], []);
    if (refusal) return false;
    this.rows.update(() => this.staged.clear());
    this.applier.resets.next(null);
    return true;
  }

  private tellOfStranded(): false {
    const lines = this.staged.stranded.map((change) => {
      const typed = change.type === 'update' ? Object.entries(change.changes) : [];
      const values = typed.map(
        ([field, value]) => this.layout.byField(field)?.textOf(value) ?? String(value),
      );
      return [this.layout.nameOf(change.item), values.join('; ')].filter(Boolean).join(': ');
    });
    const { batchStranded, discard } = this.messages();
    const action = {
      label: discard,
      run: (): void => void this.rows.update(() => (this.staged.stranded = [])),
    };
    this.notices.current.set({ text: batchStranded(lines.join('\n')), action });
    return false;
  }

  private canRevert(key: RowKey | null): boolean {
    return key !== null && !this.applier.isBusy() && !!this.state.watched().stateOf(this.rows.nodeOf(key));
  }

  private addCommands(): void {
    const { registry } = inject(Commands);
    const isEnabled = (): boolean =>
      !this.applier.isBusy() && (this.state.count() > 0 || !!this.openEdit.session());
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
