import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import type { TreeListColumn } from '../../model/column';
import { injectFromList } from '../../model/owning-list';
import { Icon, ICONS } from '../../shared/icon';
import { usageError } from '../../shared/input-checks';
import { closestAt } from '../../shared/screen';
import { groupingMessages } from '../../shared/texts/grouping-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { followDrag } from '../../viewport/pointer-drag';
import { TreeListGrouping } from './grouping';
import { Groups } from './groups';

/**
 * A bar for the toolbar that shows the grouped columns. The user can drag a header onto it to group by that column.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="orders" [(groupBy)]="fields">
 *   <tl-toolbar><tl-group-bar /></tl-toolbar>
 *   <tl-column field="status" />
 * </tl-tree-list>
 * ```
 */
@Component({
  selector: 'tl-group-bar',
  imports: [Icon],
  template: `
    @for (column of grouped(); track column.id()) {
      <button
        type="button"
        class="tl-button"
        [attr.aria-label]="messages().ungroup(column.label())"
        (click)="remove(column)"
      >
        {{ column.label() }}<tl-icon [path]="removeIcon" />
      </button>
    } @empty {
      <span>{{ messages().groupBarHint }}</span>
    }
    <!-- For the keyboard and for fingers, which do not drag headers. -->
    <select
      #chooser
      class="tl-input"
      [attr.aria-label]="messages().groupChoose"
      (change)="onChange(chooser)"
      (keydown)="onKeydown($event, chooser)"
      (blur)="chooser.selectedIndex = 0"
    >
      <option value="">{{ messages().groupChoose }}</option>
      @for (column of others(); track column.id()) {
        <option>{{ column.label() }}</option>
      }
    </select>
  `,
  styleUrl: './group-bar.css',
  host: { role: 'group', '[attr.aria-label]': 'messages().groupBar', '[attr.data-drag]': 'drag()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListGroupBar {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly chooser = viewChild.required<ElementRef<HTMLElement>>('chooser');
  private readonly list = injectFromList(() => {
    const [grouping, focus] = [inject(TreeListGrouping, { optional: true }), inject(Focus)];
    if (!grouping) throw usageError('tl-group-bar needs [(groupBy)] on its list.');
    const onPress = (down: PointerEvent): void => {
      const { band, column } = focus.locate(down.target);
      const isOnHeader = band === 'header' && !(down.target as Element).closest('tl-resize-handle');
      if (isOnHeader && column?.data && this.others().includes(column.data)) this.follow(down, column.data);
    };
    focus.host.addEventListener('pointerdown', onPress);
    inject(DestroyRef).onDestroy(() => focus.host.removeEventListener('pointerdown', onPress));
    return { grouping, groups: inject(Groups) };
  });

  private isBrowsing = false;
  protected readonly messages = injectMessages(groupingMessages);
  protected readonly removeIcon = ICONS.cancel;
  protected readonly drag = signal<'near' | 'over' | null>(null);
  protected readonly grouped = computed(() => this.list()?.groups.groupedColumns() ?? []);
  protected readonly others = computed(
    () =>
      this.list()
        ?.grouping.offered()
        .filter((column) => !this.grouped().includes(column)) ?? [],
  );

  /** On a closed list, each arrow or letter changes the value. Those only browse, and Enter chooses. */
  protected onKeydown(event: KeyboardEvent, chooser: HTMLSelectElement): void {
    this.isBrowsing = event.key !== 'Enter';
    setTimeout(() => (this.isBrowsing = false));
    if (this.isBrowsing || !chooser.selectedIndex) return;
    event.preventDefault();
    this.add(chooser);
  }

  protected onChange(chooser: HTMLSelectElement): void {
    if (!this.isBrowsing) this.add(chooser);
  }

  private add(chooser: HTMLSelectElement): void {
    const column = this.others()[chooser.selectedIndex - 1];
    chooser.selectedIndex = 0;
    if (column) this.list()!.grouping.toggle(column);
  }

  protected remove(column: TreeListColumn): void {
    // The button is about to go.
    this.chooser().nativeElement.focus();
    this.list()!.grouping.toggle(column);
  }

  private follow(down: PointerEvent, column: TreeListColumn): void {
    followDrag(down, {
      threshold: 8,
      anyDirection: true,
      move: (x, y) =>
        this.drag.set(
          closestAt(this.element.ownerDocument, x, y, 'tl-group-bar') === this.element ? 'over' : 'near',
        ),
      end: (isDropped) => {
        if (isDropped && this.drag() === 'over') this.list()!.grouping.toggle(column);
        this.drag.set(null);
      },
    });
  }
}
