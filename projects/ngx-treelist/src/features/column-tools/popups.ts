import { DestroyRef, inject, Injectable, Injector, signal } from '@angular/core';
import type { Menu } from './menu-panel';
import { openChooser, openMenu, Placement } from './open-popups';

/** Shows one menu or chooser at a time. */
@Injectable()
export class Popups {
  private readonly injector = inject(Injector);
  private closeCurrent: (() => void) | undefined;

  /** The element or point that the open popup is anchored to. */
  readonly anchor = signal<Placement['anchor'] | null>(null);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.close());
  }

  openMenu(placement: Placement, menu: Menu): void {
    this.open(placement, (closed) => openMenu(this.injector, placement, closed, menu));
  }

  openChooser(placement: Placement): void {
    this.open(placement, (closed) => openChooser(this.injector, placement, closed));
  }

  close(): void {
    this.closeCurrent?.();
  }

  private open({ anchor }: Placement, show: (closed: () => void) => () => void): void {
    this.close();
    this.anchor.set(anchor);
    this.closeCurrent = show(() => {
      this.closeCurrent = undefined;
      this.anchor.set(null);
    });
  }
}
