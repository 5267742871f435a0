import { inject, Injectable, Injector } from '@angular/core';
import { inPlacingOrder, RowKey, RowRef } from 'ngx-treelist/core';
import { Moves } from '../../changes/moves';
import { Outcome, Pipeline } from '../../changes/pipeline';
import { refusalText } from '../../changes/refusal';
import { StepQueue } from '../../changes/step-queue';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { ask } from '../../editing/dialogs/open-dialogs';
import { ColumnLayout } from '../../model/column-layout';
import { Permissions } from '../../model/permissions';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { bulkMessages } from '../../shared/texts/bulk-messages';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { WorkSlices } from '../ranges/work-slices';
import { refusalLines } from '../ranges/write-report';
import { BulkRows } from './bulk-rows';
import { WaitingDeletes } from './waiting-deletes';

/** Each change in the log is compared with all the others, so the number of pending deletes is limited. */
const MAX_PENDING_DELETES = 200;

interface KeptRow {
  readonly name: string;
  readonly reason: string;
}

/** Deletes the selected rows as one step. */
@Injectable()
export class BulkDeletes<T> {
  private readonly selected = inject<BulkRows<T>>(BulkRows);
  private readonly waiting = inject<WaitingDeletes<T>>(WaitingDeletes);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly permissions = inject<Permissions<T>>(Permissions);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly steps = inject(StepQueue);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly injector = inject(Injector);
  private readonly messages = injectMessages({
    ...dialogMessages,
    ...editingMessages,
    ...rangesMessages,
    ...bulkMessages,
  });

  /** Resolves to whether all of them were deleted. */
  async delete(confirms: boolean): Promise<boolean> {
    const kept: KeptRow[] = [];
    const roots = await this.selected.collect((keys) => this.deletableRoots(keys, kept));
    if (!roots.length) return !!kept.length && this.reportResult(0, kept);
    const hadFocus = this.focus.hasFocus() && !this.focus.isInToolbar();
    if (confirms && !(await this.confirm(roots))) return false;

    const names = roots.map(({ key }) => this.nameOf(key));
    this.waiting.add(roots);
    const outcomes = this.steps.run(() => this.submitAll(roots)).then((all) => Promise.all(all));
    this.pipeline.steps.next(
      outcomes.then(
        (all) => [...all].reverse().flatMap(({ undo }) => undo),
        () => [],
      ),
    );
    const refusals = (await outcomes).map(({ refusal }) => refusal);
    // Only vetoes are reported here. Deletes that failed are already in the list of failures.
    for (const [at, refusal] of refusals.entries())
      if (refusal?.isVeto)
        kept.push({ name: names[at], reason: refusalText(refusal) || this.messages().turnedDown });
    if (hadFocus && this.focus.isInRowsOrNowhere() && !this.focus.hasFocus()) this.focus.focusTabStop();
    const deleted = refusals.filter((refusal) => !refusal).length;
    return this.reportResult(deleted, kept) && deleted === roots.length;
  }

  /** Siblings are deleted from first to last, so that an undo restores each row's next sibling before the row. */
  private deletableRoots(keys: readonly RowKey[], kept: KeptRow[]): RowKey[] {
    const { index } = this.rows.model();
    const deletable = keys.filter((key) => {
      if (this.isBeingDeleted(key) || this.waiting.has(key)) return false;
      const reason = this.reasonToRefuse(key);
      if (reason) kept.push({ name: this.nameOf(key), reason });
      return !reason;
    });
    return inPlacingOrder(index, this.moves.outermostOf(deletable))
      .reverse()
      .map((node) => index.keyOf(node));
  }

  private reasonToRefuse(key: RowKey): string | undefined {
    const { rowIsUndeletable, holdsUndeletable } = this.messages();
    if (!this.permissions.allows('delete', key)) return rowIsUndeletable;
    const below = this.permissions.undeletableBelow(key);
    return below && holdsUndeletable(this.layout.nameOf(below));
  }

  private async confirm(roots: readonly RowRef[]): Promise<boolean> {
    const { hierarchy } = this.rows.model().index;
    let [selected, all] = [0, 0];
    for (const { key } of roots) {
      const branch = hierarchy.subtree(this.rows.nodeOf(key));
      selected += this.selected.countAmong(branch);
      all += 1 + (this.rows.remote()?.descendantCountOf(key) ?? branch.length - 1);
    }
    const messages = this.messages();
    const [title, detail] =
      selected > 1
        ? [messages.deleteRowsQuestion(selected), messages.deleteRowsDetail]
        : [messages.deleteQuestion(this.nameOf(roots[0].key)), messages.deleteDetail];
    const answer = ask(this.injector, {
      title,
      detail: all > selected ? detail(all - selected) : '',
      answers: [{ label: messages.cancel }, { label: messages.delete, value: true, tone: 'danger' }],
    }).then(Boolean);
    return (
      this.rows.remote()?.confirmDelete(
        roots.map(({ key }) => key),
        answer,
      ) ?? answer
    );
  }

  private async submitAll(roots: readonly RowRef[]): Promise<Promise<Outcome<T>>[]> {
    const outcomes: Promise<Outcome<T>>[] = [];
    const slices = new WorkSlices(this.rows);
    for (const row of roots) {
      this.waiting.remove(row);
      if (!this.rows.itemOf(row.key) || this.isBeingDeleted(row.key)) {
        outcomes.push(Promise.resolve({ undo: [] }));
        continue;
      }
      const { done, entry } = this.pipeline.submit([{ type: 'delete', row }], {
        cause: { origin: 'bulk' },
        isPartOfStep: true,
        isBulk: true,
      });
      outcomes.push(done);
      await Promise.race([done, entry.waiting.promise]);
      await outcomes.at(-MAX_PENDING_DELETES);
      if (slices.isOver()) await slices.pause();
    }
    return outcomes;
  }

  /** Tells the user the result, and returns whether every row was deleted. */
  private reportResult(deleted: number, kept: readonly KeptRow[]): boolean {
    const { rowsDeleted, rowsKept, moreRefused } = this.messages();
    const lines = refusalLines(kept, ({ name, reason }) => `${name}: ${reason}`, moreRefused);
    if (kept.length)
      this.notices.current.set({ text: [rowsKept(kept.length, deleted), ...lines].join('\n') });
    else this.notices.announce(rowsDeleted(deleted));
    return !kept.length;
  }

  private isBeingDeleted(key: RowKey): boolean {
    return this.unsaved.isBeingDeleted(key) || !!this.pipeline.stages.last()?.isDeleted(key);
  }

  private nameOf(key: RowKey): string {
    const item = this.rows.itemOf(key);
    return item ? this.layout.nameOf(item) : String(key);
  }
}
