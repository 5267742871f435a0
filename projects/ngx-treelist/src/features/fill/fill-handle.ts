import { booleanAttribute, computed, Directive, ElementRef, inject, input } from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { injectInputs } from '../../model/tree-list-inputs';
import { Focus } from '../../viewport/focus';
import { TreeListCellRanges } from '../ranges/cell-ranges';
import { Range } from '../ranges/range';
import type { TreeListRangeResult } from '../ranges/range-edits';
import { FillDrag } from './fill-drag';
import { FillKeys } from './fill-keys';
import { FillLabel } from './fill-label';
import type { TreeListFillDirection } from './fill-target';
import { Fills } from './fills';

/**
 * Puts a handle on the corner of the selected cells. Pulling it continues numbers, dates and numbered texts, and
 * repeats other values.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" editMode="incell" cellRanges fillHandle />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[cellRanges][fillHandle]',
  exportAs: 'tlFillHandle',
  providers: [Fills, FillDrag, FillKeys],
  host: { '[class.tl-filling]': 'isFilling()', '(focusout)': 'left($event)' },
})
export class TreeListFillHandle<T = Untyped> {
  /** Whether the selected cells have a fill handle. */
  readonly fillHandle = input(true, { transform: booleanAttribute });

  private readonly inputs = injectInputs<T>();
  // This is injected first, so that the fill's keys take precedence over the range's.
  private readonly ranges = inject(TreeListCellRanges);
  private readonly range = inject<Range<T>>(Range);
  private readonly fills = inject<Fills<T>>(Fills);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly gate = inject(EditGate);
  private readonly isOn = computed(
    () =>
      this.fillHandle() &&
      this.ranges.cellRanges() &&
      this.inputs.editMode() !== 'none' &&
      !this.gate.isEditing(),
  );
  protected readonly isFilling = computed(() => this.fills.pendingTarget() !== undefined);

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const [keys, drag] = [inject<FillKeys<T>>(FillKeys), inject<FillDrag<T>>(FillDrag)];
    extensions.bars.add(FillLabel);
    extensions.keys.add((event) => !drag.pointer() && keys.onKey(event), { when: this.isOn, first: true });
    extensions.cellClasses.add((row, column) => this.classesOf(row, column), { when: this.isOn });
    // Captured, since the same press would start a new range, move the focus and open an editor.
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    const takePress = (event: MouseEvent): void => {
      if (event.button !== 0 || !drag.isOnHandle(event)) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'pointerdown') drag.start(event as PointerEvent);
    };
    for (const type of ['pointerdown', 'mousedown', 'click'] as const)
      nativeElement.addEventListener(type, takePress, { capture: true });
    // Browsers ignore `touch-action` on a pseudo-element, and would scroll.
    const keepStill = (event: TouchEvent): void => {
      // eslint-disable-next-line local/floor-apis -- a browser without it sends no touch events
      if (drag.isOnHandle(event.changedTouches[0])) event.preventDefault();
    };
    nativeElement.addEventListener('touchstart', keepStill, { passive: false });
  }

  /**
   * Fills `count` rows or columns next to the selected cells, as pulling the handle would. `switched` acts like holding
   * Ctrl: a series is repeated, and a single number counts on.
   */
  fill(
    direction: TreeListFillDirection,
    count: number,
    { switched = false }: { switched?: boolean } = {},
  ): Promise<TreeListRangeResult | null> {
    return this.fills.fill({ direction, count }, switched);
  }

  protected left({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !this.focus.owns(relatedTarget as Element)) this.fills.pendingTarget.set(undefined);
  }

  private classesOf({ index, isGroup }: RowView<T>, { data }: ColumnBase<T>): string | false {
    const [source, target] = [this.range.bounds(), this.fills.pendingBounds()];
    if (!source || !data || isGroup) return false;
    const columns = this.layout.dataColumns();
    if (index === source.bottom && data === columns[source.end]) return 'tl-fill-corner';
    if (!target || index < target.top || index > target.bottom) return false;
    const at = columns.indexOf(data);
    if (at < target.start || at > target.end) return false;
    const edges = {
      top: index === target.top,
      bottom: index === target.bottom,
      start: at === target.start,
      end: at === target.end,
    };
    return ['target', ...Object.entries(edges).flatMap(([edge, isOn]) => (isOn ? edge : []))]
      .map((part) => `tl-fill-${part}`)
      .join(' ');
  }
}
