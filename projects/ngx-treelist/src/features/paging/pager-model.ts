import type { Signal } from '@angular/core';

/** What the pager shows and sets. */
export abstract class PagerModel {
  /** @internal */
  abstract readonly size: Signal<number>;
  abstract readonly pageSizes: Signal<readonly number[]>;
  /** @internal */
  abstract turnTo(page: number): void;
  /** @internal */
  abstract resize(size: number): void;
}
