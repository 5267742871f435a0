import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TreeListColumnDefinition, TreeListModule } from 'ngx-treelist';
import { treeListRestSource } from 'ngx-treelist/http';
import { TreeListStoreModule } from 'ngx-treelist/ngrx';
import { Choice } from '../../controls/choice';
import { lazyApi, Task, taskStore } from './tasks';

@Component({
  selector: 'app-rest',
  imports: [TreeListModule, TreeListStoreModule, Choice],
  template: `
    <div class="demo-controls"><app-choice label="Through" [options]="ways" [(value)]="way" /></div>
    @if (way() === 'server') {
      <tl-tree-list
        class="demo-list"
        aria-label="Tasks"
        editMode="inline"
        defaultExpanded
        sortable
        movable
        confirmDelete
        [serverSource]="source"
        [columns]="columns"
      >
        <tl-toolbar><button tlCommand="add">Add</button></tl-toolbar>
        <tl-command-column />
      </tl-tree-list>
    } @else {
      <tl-tree-list
        class="demo-list"
        aria-label="Tasks"
        editMode="inline"
        defaultExpanded
        sortable
        movable
        confirmDelete
        [tlStore]="store"
        [columns]="columns"
      >
        <tl-toolbar><button tlCommand="add">Add</button></tl-toolbar>
        <tl-command-column />
      </tl-tree-list>
    }
    <p class="demo-note">
      Only the server checks that a task has a title and no negative hours. Edits last until it stops.
    </p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Rest {
  protected readonly source = treeListRestSource(lazyApi);
  protected readonly store = taskStore;
  protected readonly ways = [
    ['server', 'Server mode'],
    ['store', 'NgRx'],
  ] as const;
  protected readonly way = signal<'server' | 'store'>('server');
  protected readonly columns: TreeListColumnDefinition<Task>[] = [
    { field: 'title', minWidth: 220 },
    { field: 'owner', width: 180 },
    { field: 'hours', type: 'number', width: 110 },
  ];
}
