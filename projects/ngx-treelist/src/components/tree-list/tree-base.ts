import { computed, Directive, inject, Provider, Signal } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import type { RowKey } from 'ngx-treelist/core';
import type { Entry } from '../../changes/entry';
import { EventsTarget } from '../../changes/events-target';
import { Failures } from '../../changes/failures';
import { Moves } from '../../changes/moves';
import { NewRows } from '../../changes/new-rows';
import { Pipeline } from '../../changes/pipeline';
import { ProvisionalRows } from '../../changes/provisional-rows';
import { Requests } from '../../changes/requests';
import { Sender } from '../../changes/sender';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { Dialogs } from '../../editing/dialogs/dialogs';
import { EditSaves } from '../../editing/edit-saves';
import { Editing } from '../../editing/editing';
import { EditorView } from '../../editing/editor-view';
import { FormSaver } from '../../editing/form-saver';
import { OpenEdit } from '../../editing/open-edit';
import { RefusedEdit } from '../../editing/refused-edit';
import { SessionFactory } from '../../editing/session-factory';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListFailedChange, TreeListPlace } from '../../model/command-event';
import { EditGate } from '../../model/edit-gate';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { warnOfMissingFields } from '../../model/field-warning';
import { ListMarkup } from '../../model/list-markup';
import { ListedRows } from '../../model/listed-rows';
import { warnOfMutatedRows } from '../../model/mutation-warning';
import { Permissions } from '../../model/permissions';
import { Query } from '../../model/query';
import { RowContext } from '../../model/row-context';
import { Rows } from '../../model/rows';
import { SavedState, TreeListState } from '../../model/saved-state';
import { InputsHolder, TreeListInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { Focus } from '../../viewport/focus';
import { Frame } from '../../viewport/frame';
import { Viewport } from '../../viewport/viewport';

export const TREE_BEHAVIOURS: Provider[] = [
  // A list inside a row is not part of that row.
  { provide: RowContext, useValue: null },
  InputsHolder,
  ListMarkup,
  Extensions,
  Notices,
  EditGate,
  ColumnLayout,
  Query,
  Rows,
  Permissions,
  Expander,
  ListedRows,
  Frame,
  Viewport,
  Focus,
  UnsavedChanges,
  ProvisionalRows,
  Requests,
  EventsTarget,
  Sender,
  Failures,
  Pipeline,
  NewRows,
  Moves,
  Dialogs,
  SessionFactory,
  FormSaver,
  EditorView,
  RefusedEdit,
  EditSaves,
  OpenEdit,
  Editing,
  SavedState,
];

/** The list or tree view that the caller is part of. */
export function injectList<T>(): TreeBase<T> {
  return inject(InputsHolder).inputs as TreeBase<T>;
}

/**
 * The base class with the methods that a list and a tree view share. The methods that change data resolve to whether
 * the change went through.
 */
@Directive({
  host: {
    class: 'tl-theme tl-root',
    '[attr.data-density]': 'density()',
    '[style.--_row-height.px]': 'activeRowHeight()',
    // The name belongs to the inner element that has the role.
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '(window:beforeunload)': 'warnOfUnsent($event)',
  },
})
export abstract class TreeBase<T> extends TreeListInputs<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);
  private readonly focus = inject(Focus);
  private readonly editing = inject<Editing<T>>(Editing);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly moveGate = inject(EditGate);
  private readonly extensions = inject(Extensions);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly failed = inject<Failures<T>>(Failures);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly savedState = inject(SavedState);

  /** The form of the open edit, or null if no edit is open. */
  readonly editForm: Signal<FormGroup | null> = computed(() => this.openEdit.session()?.form ?? null);
  /**
   * Whether anything is unsaved: an open edit with changes, or a change that is staged, waiting, being saved or failed.
   * Use it in a route guard.
   */
  readonly dirty: Signal<boolean> = computed(() => !this.unsaved.isEmpty() || this.hasUnsavedInput());
  /** The changes that were not saved, oldest first. Each stays until it is retried, replaced or discarded. */
  readonly failures: Signal<readonly TreeListFailedChange<T>[]> = this.failed.all;

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      warnOfMissingFields();
      warnOfMutatedRows();
    }
  }

  /** Reads every row again. Call it after changing rows in place. The expansion, the selection and edits stay. */
  rereadRows(): void {
    this.rows.reread();
  }

  /** Returns the row with this key, or undefined if it is not loaded. */
  getItem(key: RowKey): T | undefined {
    return this.rows.readCurrent(() => this.rows.itemOf(key));
  }

  /** Returns a row's parent, or null if the row is at the top level or does not exist. */
  getParent(key: RowKey): T | null {
    return this.rows.readCurrent(() => this.rows.itemOf(this.rows.parentKeyOf(key)) ?? null);
  }

  /**
   * Returns a row's loaded children, or the top-level rows for null. They are in the order of the data, and are not
   * filtered.
   */
  getChildren(key: RowKey | null): T[] {
    return this.rows.readCurrent(() => {
      const [{ index }, node] = [this.rows.model(), this.rows.nodeOf(key)];
      return node < 0 ? [] : index.itemsOf(index.childrenOf(node));
    });
  }

  /** Returns a row's depth: 0 at the top level, or -1 if the row does not exist. */
  getLevel(key: RowKey): number {
    return this.rows.readCurrent(() => {
      const [{ index }, node] = [this.rows.model(), this.rows.nodeOf(key)];
      return node < 0 ? -1 : index.hierarchy.ancestorsOf(node).length;
    });
  }

  /** Returns whether a row is open. */
  isExpanded(key: RowKey): boolean {
    return this.rows.readCurrent(() => this.expander.isExpanded(key));
  }

  /** Opens a row, but not its ancestors. */
  expand(key: RowKey): void {
    this.rows.sync();
    this.expander.set(key, true);
  }

  /** Closes a row. */
  collapse(key: RowKey): void {
    this.rows.sync();
    this.expander.set(key, false);
  }

  /** Opens every row. */
  expandAll(): void {
    this.expander.setAll(true);
  }

  /** Closes every row. */
  collapseAll(): void {
    this.expander.setAll(false);
  }

  /** Opens a row's ancestors and scrolls to it. Resolves to false if the row does not exist or a filter hides it. */
  async reveal(key: RowKey): Promise<boolean> {
    return this.focus.reveal(key) || ((await this.expander.seek(key)) && this.focus.reveal(key));
  }

  /**
   * Returns the view state as plain JSON, with the expansion, sort, search, filters, selection, page and column layout.
   */
  getState(): TreeListState {
    return this.savedState.read();
  }

  /**
   * Restores a state that `getState` returned. It skips any part that is damaged or names a column that no longer
   * exists.
   */
  setState(state: unknown): void {
    this.savedState.write(state);
  }

  /** Opens an editor for a new row, at the top level or under a parent. */
  addRow(parentKey: RowKey | null = null): Promise<boolean> {
    return this.editing.add(parentKey);
  }

  /** Opens a row's editor, with the focus in `field` if you give one. */
  editRow(key: RowKey, field?: string): Promise<boolean> {
    this.rows.sync();
    return this.editing.edit(key, field);
  }

  /** Deletes a row with its descendants. */
  deleteRow(key: RowKey): Promise<boolean> {
    return this.editing.delete(key);
  }

  /** Moves rows with their branches to a new place. By default they go last at the top level. */
  async moveRows(
    keys: readonly RowKey[],
    { parentKey = null, beforeKey = null }: Partial<TreeListPlace> = {},
  ): Promise<boolean> {
    return (
      (await this.moveGate.release()) && !(await this.moves.move(keys, { parentKey, beforeKey })).refusal
    );
  }

  /** Validates and saves the open edit. If there is none, it waits for the edits that are still being saved. */
  saveEdit(): Promise<boolean> {
    return this.openEdit.save();
  }

  /** Abandons the open edit. */
  cancelEdit(): Promise<boolean> {
    return this.openEdit.cancel();
  }

  /** Sends the failed change with this id again, or all of them. Resolves to whether they went through. */
  async retryFailed(id?: string): Promise<boolean> {
    return (await Promise.all(this.failedEntries(id).map((entry) => this.pipeline.retry(entry)))).every(
      Boolean,
    );
  }

  /** Discards the failed change with this id, or all of them. */
  discardFailed(id?: string): void {
    for (const entry of this.failedEntries(id)) this.failed.discard(entry);
  }

  /** A change that has been sent still reaches the server, so it alone is no reason to ask. */
  protected warnOfUnsent(event: Event): void {
    if (this.unsaved.hasUnsent() || this.hasUnsavedInput()) event.preventDefault();
  }

  private hasUnsavedInput(): boolean {
    return !!this.openEdit.session()?.isChanged || this.extensions.unsaved.all().some((has) => has());
  }

  private failedEntries(id: string | undefined): Entry<T>[] {
    return this.unsaved.failed().filter((entry) => id === undefined || entry.id === id);
  }
}
