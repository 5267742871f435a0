import { CdkTree, CdkTreeNodeOutlet } from '@angular/cdk/tree';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  OnDestroy,
  signal,
  untracked,
  viewChild,
  ViewRef,
  WritableSignal,
} from '@angular/core';
import { BehaviorSubject } from 'rxjs';
import { Expander } from '../model/expander';
import { RowView, sameFields } from '../model/row-view';
import { injectInputs } from '../model/tree-list-inputs';
import { Focus } from '../viewport/focus';
import { Viewport } from '../viewport/viewport';

/** The node that `CdkTree` is given. It stands for one reusable view, which shows different rows over time. */
export interface RowSlot<T> {
  readonly row: WritableSignal<RowView<T>>;
  /** Its index in the window. */
  place: number;
  view?: ViewRef;
}

/** Draws the window of rows. A row that stays in it keeps its view; one that enters takes a view that left. */
@Component({
  selector: 'tl-body',
  imports: [CdkTreeNodeOutlet],
  providers: [{ provide: CdkTree, useExisting: Body }],
  template: `<ng-container cdkTreeNodeOutlet />`,
  host: {
    class: 'tl-body',
    '[attr.role]': 'inputs.pattern === "tree" ? "none" : "rowgroup"',
    '[style.transform]': '"translateY(" + viewport.bodyOffset() + "px)"',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Body<T> extends CdkTree<RowSlot<T>> implements OnDestroy {
  protected readonly inputs = injectInputs<T>();
  protected readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly expander = inject(Expander);
  private readonly focus = inject(Focus);
  private readonly outlet = viewChild.required(CdkTreeNodeOutlet);
  private readonly window = new BehaviorSubject<RowSlot<T>[]>([]);
  private readonly spare: RowSlot<T>[] = [];
  /** Slots whose views can stay where they are in the DOM. */
  private unmoved = new Set<RowSlot<T>>();
  private drawn: readonly RowSlot<T>[] = [];

  constructor() {
    super();
    // Rows get their level and place from the model. The CDK writes a place among the drawn rows over that
    // whenever its own changes, which it never does in a chain, where every row is an only child.
    this.levelAccessor = (slot) => slot.place;
    this.dataSource = this.window;
    effect(() => {
      const rows = this.viewport.rows();
      untracked(() => this.window.next(this.assignSlots(rows)));
    });
  }

  override isExpanded(slot: RowSlot<T>): boolean {
    return slot.row().expanded;
  }

  override toggle(slot: RowSlot<T>): void {
    this.expander.toggle(slot.row().key);
  }

  /** The CDK's differ would move every view when the list scrolls by one row. */
  override renderNodeChanges(slots: readonly RowSlot<T>[]): void {
    if (slots === this.drawn) return;
    const container = this.outlet().viewContainer;
    const previous = this.drawn;
    this.drawn = slots;
    for (let at = previous.length - 1; at >= 0; at--)
      if (!this.unmoved.has(previous[at])) container.detach(at);
    slots.forEach((slot, at) => {
      if (!slot.view) {
        this.insertNode(slot, at, container);
        slot.view = container.get(at)!;
      } else if (!this.unmoved.has(slot)) {
        container.insert(slot.view, at);
      }
    });
  }

  override ngOnDestroy(): void {
    for (const { view } of this.spare) view?.destroy();
    super.ngOnDestroy();
  }

  private assignSlots(rows: readonly RowView<T>[]): RowSlot<T>[] {
    this.focus.keepThroughRender();
    const old = this.window.value;
    const wanted = new Set(rows.map(({ key }) => key));
    const positions = new Map(old.map((slot, at) => [slot.row().key, at]));
    const isFree = (slot: RowSlot<T> | undefined): boolean => !!slot && !wanted.has(slot.row().key);
    this.unmoved = new Set();
    let next = 0;
    const inPlace = rows.map(({ key }) => {
      const at = positions.get(key) ?? (isFree(old[next]) ? next : -1);
      if (at >= next) {
        this.unmoved.add(old[at]);
        next = at + 1;
      }
      return old[at] as RowSlot<T> | undefined;
    });
    this.spare.push(...old.filter((slot) => isFree(slot) && !this.unmoved.has(slot)));
    return rows.map((row, at) => {
      const slot = inPlace[at] ?? this.spare.pop() ?? { row: signal(row, { equal: sameFields }), place: at };
      slot.place = at;
      slot.row.set(row);
      return slot;
    });
  }
}
