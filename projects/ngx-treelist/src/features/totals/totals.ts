import { computed, Directive, inject, Injectable, untracked } from '@angular/core';
import { isBlank, NodeId, ROOT, Totals } from 'ngx-treelist/core';
import { TreeListColumn } from '../../model/column';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { injectFromList } from '../../model/owning-list';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { usageError } from '../../shared/input-checks';
import { FOOTER_BAND, Footer, footerTexts } from './footer';

const BUILT_IN = ['sum', 'average', 'count', 'min', 'max'];

/**
 * Shows a column's `aggregate` in the footer and in the parent rows. Import it wherever a column has `aggregate`.
 *
 * @example
 * ```html
 * <tl-column field="hours" type="number" aggregate="sum" />
 * ```
 */
@Directive({ selector: 'tl-column[aggregate]' })
export class TreeListTotals<T> {
  constructor() {
    const column = inject<TreeListColumn<T>>(TreeListColumn);
    injectFromList(() => inject(ColumnTotals), [ColumnTotals, { provide: TreeListColumn, useValue: column }]);
  }
}

@Injectable()
class ColumnTotals<T> {
  private readonly column = inject<TreeListColumn<T>>(TreeListColumn);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);
  private readonly locale = injectInputs().activeLocale;
  private readonly countFormat = computed(() => new Intl.NumberFormat(this.locale()));

  private readonly isRollUp = computed(() => !!this.column.valueSources.last());
  private readonly totals = computed(() => {
    const { column } = this;
    const aggregate = column.aggregate();
    if (typeof aggregate === 'string' && !BUILT_IN.includes(aggregate)) {
      throw usageError(
        `"aggregate" cannot be "${aggregate}". Use a function or one of: ${BUILT_IN.join(', ')}.`,
      );
    }
    const magnitude = column.valueType().magnitude ?? Number;
    const rule = aggregate && {
      aggregate,
      // A row's own roll-up has its branch in it already.
      over: this.isRollUp() ? ('top' as const) : column.aggregateOver(),
      value: this.isRollUp() ? column.read() : column.trackedRead(),
      magnitude,
    };
    return rule && new Totals(untracked(this.rows.model), rule);
  });

  constructor() {
    const { column, rows } = this;
    const extensions = inject<Extensions<T>>(Extensions);
    extensions.cellTexts.add(({ node }, other) =>
      other === column && this.rollsUpInto(node) ? this.textOf(node) : undefined,
    );
    extensions.cellClasses.add(
      ({ node }, other) => other === column && this.rollsUpInto(node) && 'tl-rolled-up',
    );
    // If only leaves are totalled, a parent's own value has no visible effect, so its cell is read-only.
    extensions.locks.add((item, other) => {
      const { index } = rows.model();
      return (
        other === column &&
        column.aggregateOver() === 'leaves' &&
        this.rollsUpInto(index.find(index.shape.idOf(item)))
      );
    });
    extensions.totals.add((other, nodes) =>
      other === column && this.totals() ? this.format(this.totals()!.ofRows(nodes())) : undefined,
    );
    rows.updater.preparers.add((next) => this.totals()!.prepare(next), {
      when: () => !!this.totals() && !rows.remote(),
    });
    extensions.footRows.add({ band: FOOTER_BAND, component: Footer, shown: () => !!this.totals() });
    footerTexts.set(column, () => this.textOf(ROOT));
  }

  private rollsUpInto(node: NodeId): boolean {
    if (node <= ROOT || !this.totals() || !this.column.rollUp() || this.isRollUp()) return false;
    if (this.rows.remote()) return this.expander.hasChildren(node);
    return this.rows.model().index.hierarchy.childCount(node) > 0;
  }

  private textOf(node: NodeId): string {
    const [{ index }, remote] = [this.rows.model(), this.rows.remote()];
    const total = remote
      ? remote.totalOf(node === ROOT ? null : index.keyOf(node), this.column.field())
      : this.totals()?.of(node);
    return this.format(total);
  }

  private format(total: unknown): string {
    if (isBlank(total)) return '';
    return this.column.aggregate() === 'count'
      ? this.countFormat().format(total as number)
      : this.column.textOf(total);
  }
}
