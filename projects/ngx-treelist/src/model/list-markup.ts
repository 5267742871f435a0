import { afterNextRender, DestroyRef, ElementRef, inject, Injectable, signal } from '@angular/core';
import { Registry } from '../shared/registry';
import type { ColumnBase } from './column-base';
import { adoptProjectedParts } from './owning-list';

/** `Node.DOCUMENT_POSITION_FOLLOWING`, which a server does not have. */
const FOLLOWING = 4;

/** The content between a list's tags, including what other components have projected there. */
@Injectable()
export class ListMarkup<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly version = signal(0);

  /** Every column of this list. A content query misses those in other components' templates. */
  readonly columns = new Registry<ColumnBase<T>>();

  constructor() {
    adoptProjectedParts(this.version);
    let observer: MutationObserver | undefined;
    // Angular tells nobody when projected elements move.
    afterNextRender(() => {
      observer = new MutationObserver(() => this.version.update((version) => version + 1));
      for (const child of this.host.children)
        if (child.matches('.tl-markup, tl-toolbar, .tl-bound-columns'))
          observer.observe(child, { childList: true, subtree: true });
    });
    inject(DestroyRef).onDestroy(() => observer?.disconnect());
  }

  /** The columns in the order of the markup. Those of `[columns]` come ahead of the command columns at its end. */
  columnsInOrder(queried: readonly ColumnBase<T>[]): readonly ColumnBase<T>[] {
    const known = new Set(queried);
    const others = this.columns.all().filter((column) => !known.has(column));
    if (!others.length) return queried;

    this.version();
    const all = [...queried, ...others].sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & FOLLOWING ? -1 : 1,
    );
    const isBound = ({ element }: ColumnBase<T>): boolean =>
      element.closest('.tl-bound-columns')?.parentNode === this.host;
    const written = all.filter((column) => !isBound(column));
    let end = written.length;
    while (written[end - 1]?.id().startsWith('commands:')) end--;
    written.splice(end, 0, ...all.filter(isBound));
    return written;
  }
}
