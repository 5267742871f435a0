import { Component, NgModule, signal, viewChild } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import {
  provideTreeListIntl,
  TREE_LIST_DE,
  TreeExplorerChange,
  TreeList,
  TreeListBatch,
  TreeListBatchChange,
  TreeListBatchEvent,
  TreeListCellRanges,
  TreeListCommandEvent,
  TreeListFilter,
  TreeListKey,
  TreeListModule,
  TreeListMoveEvent,
  TreeListRangeResult,
  TreeListSavedRow,
  TreeListServerSource,
  TreeListSort,
  TreeListState,
  TreeListUndoable,
  TreeView,
} from 'ngx-treelist';
import { of } from 'rxjs';

export interface Task {
  id: number;
  parentId: number | null;
  name: string;
}

const source: TreeListServerSource<Task> = {
  children: () => ({ rows: [], count: 0 }),
  write: (operations, idempotencyKey: string) =>
    operations.flatMap((operation) =>
      operation.type === 'create'
        ? {
            type: 'created' as const,
            tempKey: operation.tempKey,
            row: { key: idempotencyKey, parentKey: operation.parentKey, item: operation.item, childCount: 0 },
          }
        : [],
    ),
};

@Component({
  selector: 'app-plan',
  imports: [TreeListModule, ReactiveFormsModule],
  providers: [provideTreeListIntl({ ...TREE_LIST_DE, saved: (name: string) => name })],
  template: `
    <tl-tree-list
      #list="tlTreeList"
      aria-label="Plan"
      parentIdField="parentId"
      selectionMode="multiple"
      newRowPosition="bottom"
      unsavedEdits="ask"
      stateKey="plan"
      hasChildren="isFolder"
      confirmDelete
      defaultExpanded
      sortable
      undoable
      movable
      cellRanges
      [editMode]="'batch'"
      [pageSize]="20"
      [loadChildren]="loadChildren"
      [createItem]="createItem"
      [createForm]="createForm"
      [(data)]="tasks"
      [(selectedKeys)]="selected"
      [(sort)]="sort"
      [(filters)]="filters"
      (onAdd)="$event.item.name = 'New'"
      (onEdit)="$event.cancel('Locked')"
      (onCreate)="save($event)"
      (onUpdate)="save($event)"
      (onDelete)="save($event)"
      (onCancel)="$event.cancel()"
      (onMove)="move($event)"
      (onStage)="$event.cancel()"
      (onBatchSave)="saveAll($event)"
      (onBatchDiscard)="$event.cancel()"
      (rangeEdit)="pasted($event)"
      (rowClick)="selected.set([$event.key])"
    >
      <tl-toolbar>
        <button tlCommand="add" (onClick)="save($event)">Add</button>
        <button tlCommand="undo" iconOnly [disabled]="!list.dirty()">Undo</button>
        <tl-search-box />
      </tl-toolbar>
      <tl-checkbox-column />
      <tl-column field="name" expandable [validators]="[required]">
        <ng-template let-item [tlCell]="tasks()">{{ item.name }}</ng-template>
        <ng-template tlEditor let-control><input aria-label="Name" [formControl]="control" /></ng-template>
      </tl-column>
      <tl-column
        field="id"
        type="number"
        aggregate="sum"
        alwaysOpen
        (editorInput)="selected.set([$event.key])"
      />
      <tl-command-column />
    </tl-tree-list>

    <tl-tree-list blockSize="50" editMode="popup" [serverSource]="source"
      ><tl-column field="name"
    /></tl-tree-list>

    <tl-explorer
      saveMode="submit"
      [columns]="[{ field: 'name', editable: true }]"
      [loadItems]="loadChildren"
      [saveChanges]="saveItems"
    >
      <tl-tree-view textField="name" selectionMode="single" checkboxes [data]="tasks()" />
    </tl-explorer>
  `,
})
export class Plan {
  readonly list = viewChild.required<TreeList<Task>>(TreeList);
  readonly tree = viewChild.required<TreeView<Task>>(TreeView);
  readonly batch = viewChild.required<TreeListBatch<Task>>(TreeListBatch);
  readonly history = viewChild.required(TreeListUndoable);
  readonly ranges = viewChild.required(TreeListCellRanges);
  readonly tasks = signal<Task[]>([]);
  readonly selected = signal<TreeListKey[]>([]);
  readonly sort = signal<TreeListSort[]>([{ field: 'name', direction: 'asc' }]);
  readonly filters = signal<TreeListFilter[]>([]);
  readonly required = Validators.required;
  readonly source = source;
  readonly loadChildren = (task: Task) => of([task]);
  readonly createItem = (parent: Task | null): Task => ({ id: 0, parentId: parent?.id ?? null, name: '' });
  readonly createForm = (task: Task) => new FormGroup({ name: new FormControl(task.name) });
  readonly saveItems = (changes: readonly TreeExplorerChange<Task>[]) => of(changes[0].item.name);

  save(event: TreeListCommandEvent<Task>) {
    const key: TreeListKey | null = event.key;
    if (event.origin === 'undo' || event.isCancelled) return event.cancel(`${key} ${event.parentItem?.name}`);
    event.item = { ...event.originalItem, ...event.item, ...event.changes };
    event.waitUntil(Promise.resolve(event.item));
  }

  move(event: TreeListMoveEvent<Task>) {
    event.waitUntil(of([event.keys, event.items[0].name, event.parentKey, event.beforeKey]));
  }

  saveAll(event: TreeListBatchEvent<Task>) {
    const saved: TreeListSavedRow<Task>[] = event.changes.map(({ key, item }) => ({ key, item }));
    event.waitUntil(of(saved));
  }

  pasted({ changed, refused }: TreeListRangeResult): string {
    return `${changed} ${refused[0].reason}`;
  }

  /** An app's own specs make events and changes like these. */
  samples(item: Task): [TreeListCommandEvent<Task>, TreeListBatchChange<Task>[]] {
    const methods = { isCancelled: false, cancel: () => undefined, waitUntil: () => undefined };
    const place = { parentKey: null, beforeKey: null };
    return [
      { command: 'update', item, key: 1, parentKey: null, parentItem: null, isNew: false, ...methods },
      [
        { type: 'create', key: -1, item, hasTemporaryId: true, ...place },
        { type: 'move', key: 1, item, ...place },
        { type: 'update', key: 1, item, originalItem: item, changes: {} },
        { type: 'delete', key: 1, item },
      ],
    ];
  }

  async drive(): Promise<boolean[]> {
    const [list, tree, batch, history] = [this.list(), this.tree(), this.batch(), this.history()];
    const state: TreeListState = list.getState();
    list.setState(state);
    list.editForm()?.patchValue({ name: list.getItem(1)?.name });
    const added: TreeListKey | null = await tree.addNode({ name: 'New' }, null);
    return [
      await list.addRow(added),
      await list.editRow(1, 'name'),
      await list.saveEdit(),
      await list.cancelEdit(),
      await list.deleteRow(1),
      await list.moveRows([1], { parentKey: 2 }),
      await list.reveal(1),
      await tree.renameNode(1, 'Other'),
      await tree.removeNode(1),
      await batch.saveBatch(),
      await batch.discardBatch(),
      batch.revertRow(batch.changes()[0].key),
      await history.undo(),
      await history.redo(),
      history.canUndo(),
      (await this.ranges().pasteText('a\tb'))?.origin === 'paste',
    ];
  }
}

@NgModule({ imports: [TreeListModule, Plan] })
export class PlanModule {}
