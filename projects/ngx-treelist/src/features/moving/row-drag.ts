import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { normalKey, RowKey } from 'ngx-treelist/core';
import { Rows } from '../../model/rows';
import { EdgeScroll } from '../../viewport/edge-scroll';
import { followDrag } from '../../viewport/pointer-drag';
import { MovedRows, Mover } from './mover';

const THRESHOLD = 5;
const OPENS_AFTER_MS = 700;

/** A drag that starts in this list. It tracks rows by key, since row views are reused while scrolling. */
@Injectable()
export class RowDrag<T> {
  private readonly mover = inject<Mover<T>>(Mover);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly edgeScroll = new EdgeScroll();
  private target: Mover<T> | undefined;
  private opening: { key: RowKey; timer: ReturnType<typeof setTimeout> } | null = null;

  readonly dragged = signal<{ name: string; keys: ReadonlySet<RowKey> } | null>(null);
  readonly pointer = signal({ x: 0, y: 0, canDrop: false });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.dragged() && this.end());
  }

  start(down: PointerEvent, key: RowKey): void {
    let moved: MovedRows<T> | undefined;
    followDrag(down, {
      threshold: THRESHOLD,
      anyDirection: true,
      move: (x, y) => this.hover((moved ??= this.pickUp(key)), x, y),
      end: (isDropped) => {
        const [target, drop] = [this.target, this.target?.drop()];
        this.end();
        if (isDropped && drop) void (drop.regroup?.() ?? target!.moveHere(moved!, drop.place));
      },
    });
  }

  private pickUp(key: RowKey): MovedRows<T> {
    const { index } = this.rows.model();
    const keys = this.mover.rowsWith(key).map((node) => index.keyOf(node));
    if (keys.length) this.dragged.set({ name: this.mover.nameOf(keys), keys: new Set(keys.map(normalKey)) });
    this.mover.viewport.element?.ownerDocument.getSelection()?.removeAllRanges();
    return { from: this.mover, keys };
  }

  private hover(moved: MovedRows<T>, x: number, y: number): void {
    if (!this.dragged()) return;
    const target = this.mover.targetAt(x, y);
    if (target !== this.target) this.target?.drop.set(null);
    this.target = target;
    const drop = target?.dropAt(moved, y) ?? null;
    target?.drop.set(drop);
    this.pointer.set({ x, y, canDrop: !!drop });
    this.openLater(drop?.kind === 'into' ? drop.key : null);
    if (target) this.edgeScroll.follow(target.viewport, x, y, () => this.hover(moved, x, y));
    else this.edgeScroll.stop();
  }

  private openLater(key: RowKey | null): void {
    if (key === this.opening?.key) return;
    clearTimeout(this.opening?.timer);
    this.opening =
      key === null ? null : { key, timer: setTimeout(() => this.target?.openRow(key), OPENS_AFTER_MS) };
  }

  private end(): void {
    this.edgeScroll.stop();
    this.openLater(null);
    this.target?.drop.set(null);
    this.target = undefined;
    this.dragged.set(null);
  }
}
