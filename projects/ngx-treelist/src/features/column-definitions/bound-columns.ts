import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  linkedSignal,
  untracked,
} from '@angular/core';
import type { TreeIndex } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import type { TreeListColumnDefinition } from './column-definition';
import { TreeListColumns } from './columns';
import { columnsFromRows, FoundColumn } from './columns-from-rows';

/**
 * Gives a list columns from an array, or from its rows. They follow those in the markup, ahead of a last command column.
 *
 * @example
 * <tl-tree-list [data]="parts" [columns]="[{ field: 'name' }, { field: 'price', type: 'number' }]" />
 */
@Directive({ selector: 'tl-tree-list[columns], tl-tree-list[autoColumns]' })
export class TreeListBoundColumns<T = Untyped> {
  /** The list's rows, whose type the field names in `columns` are checked against. */
  readonly data = input<readonly T[] | null | undefined>();
  /** The column definitions. */
  readonly columns = input<readonly TreeListColumnDefinition<NoInfer<T>>[] | null | undefined>();
  /** Adds a column for each field of the rows that has none, but for those that make the hierarchy. */
  readonly autoColumns = input(false, { transform: booleanAttribute });

  constructor() {
    inject(Extensions).columnSources.add(BoundColumnsOutlet);
  }
}

@Component({
  selector: 'tl-bound-columns',
  imports: [TreeListColumns],
  template: `
    <tl-columns [columns]="settings.columns()" />
    <tl-columns [columns]="automatic()" />
  `,
  host: { class: 'tl-bound-columns', hidden: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class BoundColumnsOutlet {
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly rows = inject(Rows);
  private readonly layout = inject(ColumnLayout);
  protected readonly settings = inject(TreeListBoundColumns);

  /** Only newly loaded rows are looked at, so that no column comes or goes as rows are edited, deleted or loading. */
  private readonly index = computed(() => this.rows.model().index);
  private readonly found = linkedSignal<TreeIndex<unknown>, readonly FoundColumn[]>({
    source: this.index,
    computation: ({ items, rowCount }, previous) =>
      rowCount ? columnsFromRows(items, untracked(this.rows.fields)) : (previous?.value ?? []),
  });

  protected readonly automatic = computed(() => {
    if (!this.settings.autoColumns()) return null;
    const others = this.layout
      .all()
      .filter(({ element }) => !this.element.lastElementChild!.contains(element));
    const taken = new Set(others.map((column) => column.id()));
    return this.found().filter(({ field }) => !taken.has(field));
  });
}
