import {
  ChangeDetectionStrategy,
  Component,
  contentChild,
  contentChildren,
  TemplateRef,
  ViewEncapsulation,
} from '@angular/core';
import { Grid } from '../../grid/grid';
import { TreeListEmpty, TreeListLoading } from '../../grid/status-templates';
import { ColumnBase } from '../../model/column-base';
import { TREE_BEHAVIOURS, TreeBase } from './tree-base';

/** An editable, virtualised tree grid. */
@Component({
  selector: 'tl-tree-list',
  exportAs: 'tlTreeList',
  imports: [Grid],
  providers: TREE_BEHAVIOURS,
  template: `
    <ng-content select="tl-toolbar" />
    <tl-grid [emptyTemplate]="emptyTemplate()" [loadingTemplate]="loadingTemplate()" />
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeList<T> extends TreeBase<T> {
  /** @internal */
  readonly pattern = 'treegrid';
  /** @internal */
  readonly declaredColumns = contentChildren<ColumnBase<T>>(ColumnBase, { descendants: true });
  protected readonly emptyTemplate = contentChild(TreeListEmpty, { read: TemplateRef });
  protected readonly loadingTemplate = contentChild(TreeListLoading, { read: TemplateRef });
}
