import { inject, Injectable } from '@angular/core';
import { ROOT, RowGroup, RowKey } from 'ngx-treelist/core';
import { Failures } from '../../changes/failures';
import { EditGate } from '../../model/edit-gate';
import { Permissions } from '../../model/permissions';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { groupingMessages } from '../../shared/texts/grouping-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { CellWrites } from '../ranges/cell-writes';
import { Groups } from './groups';

/** Puts rows into another group, by giving them its values as an edit would. */
@Injectable()
export class Regrouping<T> {
  private readonly inputs = injectInputs<T>();
  private readonly groups = inject<Groups<T>>(Groups);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly permissions = inject(Permissions);
  private readonly writes = inject<CellWrites<T>>(CellWrites);
  private readonly failures = inject(Failures);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(groupingMessages);

  plan(keys: readonly RowKey[], target: RowView<T>): (() => Promise<void>) | null | undefined {
    const group = this.groups.at(target.node);
    if (!group) return undefined;
    const items = keys.map((key) => this.rows.itemOf(key)!);
    const differing = group.lineage.filter((each) =>
      items.some((item) => this.groups.levelOf(each).value(item) !== each.key),
    );
    if (!differing.length) return undefined;

    const { index } = this.rows.tree;
    const mayChange = (key: RowKey): boolean =>
      index.parentOf(index.find(key)) === ROOT && this.permissions.allows('edit', key);
    const hasValueToGive = (each: RowGroup): boolean => {
      const { isRange, column } = this.groups.levelOf(each);
      return (!isRange || each.key === null) && items.every((item) => column.isEditable(item));
    };
    const isPossible =
      this.inputs.editMode() !== 'none' && keys.every(mayChange) && differing.every(hasValueToGive);
    return isPossible ? () => this.put(keys, group, differing) : null;
  }

  private async put(keys: readonly RowKey[], group: RowGroup, levels: readonly RowGroup[]): Promise<void> {
    const member = this.rows.tree.index.items[group.rows[0]];
    const heading = this.groups.headingOf(group);
    const cells = levels
      .map((each) => this.groups.levelOf(each).column)
      .map((column) => ({ column, value: column.read()(member) ?? null }));
    const rows = keys.map((key) => ({
      row: this.rows.identities.of(key),
      item: this.rows.itemOf(key)!,
      cells,
    }));
    if (!(await this.gate.release())) return;
    const { changed, refused } = await this.writes.write(rows, 'group');
    // Cells whose save failed are already in the list of failures.
    const [first] = refused.filter(({ key, field }) => !this.failures.hasFailedValue(key, field));
    if (first) this.notices.current.set({ text: first.reason, key: first.key });
    else if (changed) this.notices.announce(this.messages().movedToGroup(heading));
  }
}
