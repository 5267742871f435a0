import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ROOT } from 'ngx-treelist/core';
import { NodeChecks } from '../../features/node-types/node-checks';
import { NodeSettings } from '../../features/node-types/node-settings';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { bindRowAttributes } from '../../shared/row-attributes';
import type { TreeView } from './tree-view';

/** Deeper rows than this are no longer indented on any screen. */
const DEEPEST_LINE = 100;

/** Draws the connector lines and the checkbox in front of a tree view's node. */
@Component({
  selector: 'tl-node-lead',
  template: `
    @for (line of lines(); track $index) {
      <span class="tl-line" [attr.data-line]="line" [style.--_level]="$index"></span>
    }
    @if (state() !== null) {
      <!-- The row itself carries the state and takes the keys. -->
      <span class="tl-node-check" aria-hidden="true" data-tl-widget>
        <input
          type="checkbox"
          class="tl-checkbox"
          inert
          aria-hidden="true"
          [checked]="state() === true"
          [indeterminate]="state() === 'mixed'"
          [disabled]="checks.isLocked()"
        />
      </span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NodeLead<T> {
  readonly row = input.required<RowView<T>>();

  private readonly tree = injectInputs<T>() as TreeView<T>;
  private readonly rows = inject(Rows);
  private readonly listedRows = inject(ListedRows);
  protected readonly checks = inject(NodeChecks);

  protected readonly state = computed(() => this.checks.stateOf(this.row().node));
  /** The shape of the connector line at each level above the row. */
  protected readonly lines = computed(() => {
    const row = this.row();
    if (!this.tree.showLines() || row.node <= ROOT || !row.level || row.level > DEEPEST_LINE) return [];
    const isLast = (view: RowView<unknown> | undefined): boolean =>
      !view || view.position === view.siblingCount - 1;
    const ancestors = this.rows.model().index.hierarchy.ancestorsOf(row.node).slice(1);
    const above = ancestors.map((node) => this.listedRows.at(this.listedRows.list().indexOf(node)));
    return [...above.map((view) => (isLast(view) ? 'none' : 'through')), isLast(row) ? 'last' : 'branch'];
  });

  constructor() {
    const settings = inject<NodeSettings<T>>(NodeSettings);
    bindRowAttributes(() => ({
      'aria-checked': this.state(),
      // A disabled node has the attribute already.
      'aria-disabled': (this.checks.isLocked() && !settings.ofRow(this.row()).disabled) || null,
    }));
  }
}
