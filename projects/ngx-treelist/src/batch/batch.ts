import { computed, Directive, effect, inject, output, Signal, untracked } from '@angular/core';
import { NodeId, normalKey, RowKey } from 'ngx-treelist/core';
import { Applier } from '../changes/applier';
import type {
  Refusal,
  TreeListBatchEvent,
  TreeListChange,
  TreeListCommandEvent,
  TreeListMoveEvent,
  TreeListSavedRow,
} from '../changes/command-event';
import { Requests } from '../changes/requests';
import { ColumnLayout } from '../columns/column-layout';
import type { Untyped } from '../columns/column-templates';
import { Commands } from '../commands/commands';
import { editingMessages } from '../editing/editing-messages';
import { OpenEdit } from '../editing/open-edit';
import { Focus } from '../focus/focus';
import { injectMessages } from '../i18n/tree-list-intl';
import { ICONS } from '../rendering/icon';
import { Rows } from '../rows/rows';
import { Notices } from '../tree-list/notices';
import { markStagedRows } from './batch-marks';
import { batchMessages } from './batch-messages';
import { BatchState, errorText } from './batch-state';
import { applyChangeSet, savedRowsOf } from './change-set';

const REVERT_ICON = 'M2.5 2.5v3.5H6M2.9 6A5.5 5.5 0 1 1 2.5 8.5';

/** With `editMode="batch"`, stages every change until all are saved or discarded together. */
@Directive({
  selector: 'tl-tree-list[editMode]',
  exportAs: 'tlBatch',
  providers: [BatchState],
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
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly openEdit = inject(OpenEdit);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages({ ...editingMessages, ...batchMessages });

  /** The staged changes, as a save would hand them over. */
  readonly changes: Signal<readonly TreeListChange<T>[]> = computed(() => this.state.watched().changes());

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
    return !this.state.count() || this.finishing(() => this.save(this.changes()), this.messages().batchSaved);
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
    if (!(await this.applier.exclusively(finish))) return false;
    this.state.errors.set(new Map());
    this.notices.announce(announcement);
    // The bar, whose button may have had the focus, goes with the batch.
    if (hadFocus && this.focus.isInRowsOrNowhere()) this.focus.take();
    return true;
  }

  private async save(changes: readonly TreeListChange<T>[]): Promise<boolean> {
    const handlers = [
      (event: TreeListBatchEvent<T>): void => this.onBatchSave.emit(event),
      ...this.requests.batchConnections.all(),
    ];
    const isOld = this.rows.idsSoFar();
    let answer: unknown;
    this.state.isSaving.set(true);
    const details = { command: 'batch' as const, changes };
    const { refusal } = await this.requests.decide(
      details,
      handlers,
      [],
      (_, result) => (answer = result ?? answer),
    );
    this.state.isSaving.set(false);
    if (refusal) return this.showFailure(refusal, changes);

    this.rows.update(() => this.staged.clear());
    const { index } = this.rows.model();
    const reported = [...this.boundMeanwhile(changes, isOld), ...(Array.isArray(answer) ? answer : [])];
    const saved = savedRowsOf(reported, changes, index, this.rows.fields().idField);
    if (!this.rows.source()) this.rows.write((writer) => applyChangeSet(writer, index, changes, saved));
    this.applier.renames.next(
      new Map(saved.map(({ key, item }) => [normalKey(key), index.shape.idOf(item) as RowKey])),
    );
    return true;
  }

  /** The app may have bound the new rows while the save was open, under ids that it did not report. */
  private boundMeanwhile(
    changes: readonly TreeListChange<T>[],
    isOld: (key: RowKey) => boolean,
  ): TreeListSavedRow<T>[] {
    const { index } = this.rows.model();
    const found = new Map<RowKey | null, NodeId>();
    const taken = new Set<NodeId>();
    for (const change of changes) {
      if (change.type !== 'create') continue;
      const parent = found.get(change.parentKey) ?? this.rows.nodeOf(change.parentKey);
      const name = this.layout.nameOf(change.item);
      const isNamesake = (node: NodeId): boolean =>
        !isOld(index.keyOf(node)) && !taken.has(node) && this.layout.nameOf(index.items[node]) === name;
      const node = parent < 0 ? undefined : index.childrenOf(parent).find(isNamesake);
      if (node === undefined) continue;
      found.set(change.key, node);
      taken.add(node);
    }
    return [...found].map(([key, node]) => ({ key: key!, item: index.items[node] }));
  }

  private showFailure({ message, rowErrors = [] }: Refusal, changes: readonly TreeListChange<T>[]): false {
    this.state.errors.set(new Map(rowErrors.map((error) => [normalKey(error.key), error])));
    const items = new Map(changes.map(({ key, item }) => [normalKey(key), item]));
    const lines = rowErrors.map((error) => {
      const item = items.get(normalKey(error.key));
      return `${item ? this.layout.nameOf(item) : error.key}: ${errorText(error)}`;
    });
    if (lines.length) {
      this.notices.current.set({ text: [message, ...lines].filter(Boolean).join('\n') });
      this.focus.reveal(rowErrors[0].key);
    }
    return false;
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
