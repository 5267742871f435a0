import { computed, inject } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import { BatchBar } from './batch-bar';
import { BatchMark } from './batch-mark';
import type { BatchState } from './batch-state';

/** Shows in the list what is staged, and locks what is staged for deletion. Call it in an injection context. */
export function markStagedRows<T>(state: BatchState<T>): void {
  const rows = inject<Rows<T>>(Rows);
  const extensions = inject<Extensions<T>>(Extensions);
  const when = computed(() => state.count() > 0);
  const isDeleted = (id: unknown): boolean => state.watched().isInDeletedBranch(rows.model().index.find(id));

  extensions.bars.add(BatchBar, { when });
  extensions.treeCellParts.add(BatchMark, { when });
  extensions.closed.add(isDeleted, { when });
  extensions.locks.add((item) => state.isSaving() || isDeleted(rows.model().index.shape.idOf(item)), {
    when,
  });
  extensions.rowClasses.add(
    ({ node, key }) => (state.errorOf(node) ? 'tl-failed' : isDeleted(key) && 'tl-staged-delete'),
    { when },
  );
  extensions.cellClasses.add(
    ({ node }, column) => {
      const field = column.data?.field();
      if (!field) return null;
      if (Object.hasOwn(state.errorOf(node)?.fieldErrors ?? {}, field)) return 'tl-failed-cell';
      return state.watched().isFieldChanged(node, field) && 'tl-staged-cell';
    },
    { when },
  );
}
