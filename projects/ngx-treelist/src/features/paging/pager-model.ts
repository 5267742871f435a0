import type { Signal } from '@angular/core';

/** The base class through which the built-in pager reads and sets the paging. Apps use `TreeListPaging`. */
export abstract class PagerModel {
  /** @internal */
  abstract readonly size: Signal<number>;
  /** The page sizes that the user can choose from. */
  abstract readonly pageSizes: Signal<readonly number[]>;
  /** @internal */
  abstract turnTo(page: number): void;
  /** @internal */
  abstract resize(size: number): void;
}
