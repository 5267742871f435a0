import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  inject,
  Signal,
  ViewEncapsulation,
} from '@angular/core';
import { Grid } from '../../grid/grid';
import { ColumnBase } from '../../model/column-base';
import { sameItems } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { ListMarkup } from '../../model/list-markup';
import { ComponentSlot } from '../../shared/component-slot';
import { TREE_BEHAVIOURS, TreeBase } from './tree-base';

/**
 * An editable, virtualised tree grid. Bind the rows to `data`, say which field makes the hierarchy, and put the columns
 * inside it.
 *
 * @example
 * ```ts
 * parts = [
 *   { id: 1, parentId: null, name: 'Wheel', price: 80 },
 *   { id: 2, parentId: 1, name: 'Spoke', price: 0.45 },
 * ];
 * ```
 * ```html
 * <tl-tree-list [(data)]="parts" parentIdField="parentId" editMode="incell" sortable aria-label="Parts">
 *   <tl-column field="name" />
 *   <tl-column field="price" type="number" />
 * </tl-tree-list>
 * ```
 */
@Component({
  selector: 'tl-tree-list',
  exportAs: 'tlTreeList',
  imports: [Grid, ComponentSlot],
  providers: TREE_BEHAVIOURS,
  template: `
    <ng-content select="tl-toolbar" />
    <div class="tl-markup"><ng-content /></div>
    @for (source of columnSources.all(); track source) {
      <ng-container [tlComponent]="source" />
    }
    <tl-grid />
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeList<T> extends TreeBase<T> {
  /** @internal */
  readonly pattern = 'treegrid';
  private readonly listMarkup = inject<ListMarkup<T>>(ListMarkup);
  private readonly contentColumns = contentChildren<ColumnBase<T>>(ColumnBase, { descendants: true });
  protected readonly columnSources = inject(Extensions).columnSources;

  /** @internal */
  readonly declaredColumns: Signal<readonly ColumnBase<T>[]> = computed(
    // The query also finds the columns of a list in one of this list's templates.
    () => this.listMarkup.columnsInOrder(this.contentColumns().filter((column) => column.list() === this)),
    { equal: sameItems },
  );
}
