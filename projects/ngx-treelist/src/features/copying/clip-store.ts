import { Injectable, signal } from '@angular/core';
import type { RowRef } from 'ngx-treelist/core';
import type { Mover } from '../moving/mover';
import type { CopiedRow } from './branch-reader';

/** Branches that were cut or copied. Cut rows stay where they are until they are pasted, so no row is ever only here. */
export interface Clip<T> {
  readonly from: Mover<T>;
  /** The `moveGroup` of its list, which may have gone by the time of the paste. */
  readonly group: string | undefined;
  readonly roots: readonly RowRef[];
  readonly isCut: boolean;
  /** Loads and reads the branches. For a copy, it returns the rows as they were when they were copied. */
  read(): Promise<readonly CopiedRow<T>[] | null>;
  /**
   * The text on the system clipboard, which identifies a paste of these rows. Null if the browser refused to write it.
   */
  text: string | null;
}

/** The page's clipboard for rows, which its lists share. The system's can hold neither identities nor class instances. */
@Injectable({ providedIn: 'root' })
export class ClipStore<T> {
  readonly clip = signal<Clip<T> | null>(null);

  drop(clip: Clip<T>): void {
    if (this.clip() === clip) this.clip.set(null);
  }
}
