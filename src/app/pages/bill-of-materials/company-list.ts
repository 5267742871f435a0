import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import {
  TreeListEditMode,
  TreeListModule,
  TreeListRowPermissions,
  TreeListStandardSchema,
} from 'ngx-treelist';
import { TreeListFeature, TreeListStore } from 'ngx-treelist/ngrx';

/** A company's own list: the toolbar, the buttons and the habits are fixed here, and each page brings its columns. */
@Component({
  selector: 'app-company-list',
  imports: [TreeListModule, TreeListStore, MatIconButton],
  template: `
    <tl-tree-list
      cellRanges
      [aria-label]="label()"
      [tlStore]="store()"
      [editMode]="editMode()"
      [schema]="schema()"
      [createItem]="createItem()"
      [rowPermissions]="permissions()"
    >
      <tl-toolbar>
        <ng-content select="[tlCommand]" />
        <tl-search-box />
      </tl-toolbar>
      <ng-content />
      <tl-command-column width="108" pinned="right">
        <ng-template>
          <button matIconButton tlCommand="add" iconOnly aria-label="Add child"></button>
          <button matIconButton tlCommand="edit" iconOnly aria-label="Edit"></button>
          <button matIconButton tlCommand="delete" iconOnly aria-label="Delete"></button>
          <button matIconButton tlCommand="save" showInEdit iconOnly aria-label="Save"></button>
          <button matIconButton tlCommand="cancel" showInEdit iconOnly aria-label="Cancel"></button>
        </ng-template>
      </tl-command-column>
    </tl-tree-list>
  `,
  styles: `
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
    tl-search-box {
      margin-inline-start: auto;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CompanyList<T> {
  readonly label = input.required<string>();
  readonly store = input.required<TreeListFeature<T>>();
  readonly editMode = input<TreeListEditMode>('inline');
  readonly schema = input<TreeListStandardSchema>();
  readonly createItem = input<() => Partial<T>>();
  readonly permissions = input<(item: T) => TreeListRowPermissions>();
}
