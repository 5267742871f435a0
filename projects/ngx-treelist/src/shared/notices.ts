import { DestroyRef, ElementRef, inject, Injectable, signal } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Announcer } from './announcer';

export interface Notice {
  readonly text: string;
  /** The row that it is about, which is marked while the notice shows. */
  readonly key?: RowKey | null;
  readonly action?: { readonly label: string; run(): void };
}

/** The list's messages to the user, on screen and for screen readers. */
@Injectable()
export class Notices {
  private readonly announcer = inject(Announcer);
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  /** A problem, shown below the rows until it is dismissed or the next request starts. */
  readonly current = signal<Notice | null>(null);

  /** For screen readers alone. */
  announce(text: string): void {
    // An answer may come after the list, or the whole app, has gone.
    if (!this.destroyRef.destroyed) this.announcer.announce(text, this.host);
  }
}
