import { computed, Directive, inject, input } from '@angular/core';
import { TreeListColumn } from '../../model/column';
import type { Untyped } from '../../model/column-templates';
import { injectFromList } from '../../model/owning-list';
import { LookupEditor } from './lookup-editor';
import type { TreeListLookupSettings } from './lookup-settings';
import { LookupSource } from './lookup-source';

/**
 * Makes a column store ids and show their labels, with an editor that searches the options.
 *
 * @example
 * ```html
 * <tl-column field="unit" [options]="units" lookup />
 * <tl-column field="supplierId" [lookup]="{ search: findSuppliers, labels: loadSuppliers }" />
 * ```
 */
@Directive({ selector: 'tl-column[lookup]' })
export class TreeListLookup<T = Untyped> {
  /** Where the options come from. The attribute alone uses the column's `options`. */
  readonly lookup = input<TreeListLookupSettings<T> | null, TreeListLookupSettings<T> | boolean | ''>(null, {
    transform: (settings) => (typeof settings === 'object' ? settings : settings === false ? null : {}),
  });

  constructor() {
    const column = inject<TreeListColumn<T>>(TreeListColumn);
    const settings = computed(() => this.lookup() ?? {});
    injectFromList(() =>
      column.lookups.add(new LookupSource(column, settings, LookupEditor), { when: () => !!this.lookup() }),
    );
  }
}
