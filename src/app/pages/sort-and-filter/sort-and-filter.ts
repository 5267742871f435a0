import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { TreeListFilter, TreeListModule } from 'ngx-treelist';
import { generateParts, PART_STATUSES } from '../../data/parts';

@Component({
  selector: 'app-sort-and-filter',
  imports: [TreeListModule],
  templateUrl: './sort-and-filter.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SortAndFilter {
  protected readonly isLarge = signal(false);
  protected readonly parts = computed(() => generateParts(this.isLarge() ? 1_000_000 : 1000));
  protected readonly filters = signal<TreeListFilter[]>([]);
  protected readonly keepDescendants = signal(false);
  protected readonly statuses = PART_STATUSES;
  protected readonly byProgress = (a: string, b: string): number =>
    PART_STATUSES.indexOf(a) - PART_STATUSES.indexOf(b);
}
