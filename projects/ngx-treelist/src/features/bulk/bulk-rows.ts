import { inject, Injectable } from '@angular/core';
import { NodeId, RowKey, RowRef } from 'ngx-treelist/core';
import { EditGate } from '../../model/edit-gate';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { bulkMessages } from '../../shared/texts/bulk-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TreeListSelection } from '../selection/selection';

/** Each row raises its own event, and is saved by a request of its own. */
const MAX_ROWS = 10_000;

/** The selected rows, for a step that changes them all. */
@Injectable()
export class BulkRows<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly selection = inject(TreeListSelection);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages({ ...rangesMessages, ...bulkMessages });

  keys(): readonly RowKey[] {
    return this.selection.selectedKeys() ?? [];
  }

  isSelected(key: RowKey): boolean {
    const node = this.rows.nodeOf(key);
    return node > 0 && this.countAmong([node]) > 0;
  }

  countAmong(nodes: readonly NodeId[]): number {
    const marks = this.selection.marks();
    return nodes.filter((node) => marks.stateOf(node) === true).length;
  }

  /** Whether rows are selected by a rule, which has no list of keys. */
  isRule(): boolean {
    return !this.keys().length && !this.selection.isEmpty();
  }

  /**
   * Closes the open edit and returns the selected rows, which `narrow` may filter. If there are too many, or some are
   * not loaded, it shows a notice and returns none.
   */
  async collect(narrow = (keys: readonly RowKey[]): readonly RowKey[] => keys): Promise<RowRef[]> {
    if (!(await this.gate.release())) return [];
    this.rows.sync();
    const loaded = this.keys().filter((key) => this.rows.itemOf(key));
    const keys = narrow(loaded);
    const { selectionNotLoaded, tooManySelected } = this.messages();
    const refusalReason =
      (this.rows.remote() && (loaded.length < this.keys().length || this.isRule()) && selectionNotLoaded) ||
      (keys.length > MAX_ROWS && tooManySelected(MAX_ROWS.toLocaleString(this.inputs.activeLocale())));
    this.notices.current.set(refusalReason ? { text: refusalReason } : null);
    return refusalReason ? [] : keys.map((key) => this.rows.identities.of(key));
  }
}
