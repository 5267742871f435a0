import { afterRenderEffect, computed, Directive, effect, inject, input, untracked } from '@angular/core';
import type { Untyped } from '../../model/column-templates';
import { EditGate } from '../../model/edit-gate';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { Notices } from '../../shared/notices';
import { listMessages } from '../../shared/texts/list-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { trackedTest } from './tracked-test';

/**
 * Filters the rows by your own function, in addition to the search and the column filters.
 *
 * @example
 * ```ts
 * isOpen = (task: Task) => !task.isDone;
 * ```
 * ```html
 * <tl-tree-list [data]="tasks" [rowFilter]="isOpen" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[rowFilter], tl-tree-view[rowFilter]' })
export class TreeListRowFilter<T = Untyped> {
  /** A function that says whether a row stays. It runs again when a signal that it reads changes. Null turns it off. */
  readonly rowFilter = input<((item: T) => boolean) | null | undefined>();

  constructor() {
    const [rows, gate] = [inject<Rows<T>>(Rows), inject(EditGate)];
    const tracked = computed(() => {
      const test = this.rowFilter();
      if (test == null) return undefined;
      if (typeof test !== 'function')
        throw usageError('"rowFilter" must be a function from a row to a boolean.');
      return trackedTest(rows, test);
    });
    // A signal cannot be set back as `filters` can, so its change waits until the open edit has closed.
    const applied = gate.frozenWhileEditing(() => tracked()?.());
    inject<Query<T>>(Query).rowTests.add(applied);
    const [notices, messages] = [inject(Notices), injectMessages(listMessages)];
    let isFirst = true;
    afterRenderEffect(() => {
      const test = applied();
      untracked(() => {
        const { rowCount } = rows.tree.index;
        if (!isFirst && rowCount)
          rows.whenSettled(() => {
            const { filter } = rows.tree;
            notices.announce(
              test && filter ? messages().matches(filter.matchCount) : messages().filterCleared,
            );
          });
        isFirst = !rowCount && !rows.isBusy();
      });
    });
    effect(() => {
      if (this.rowFilter() && rows.remote())
        throw usageError('"rowFilter" needs every row, so it cannot be used with "serverSource".');
    });
  }
}
