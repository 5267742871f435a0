import type { Signal } from '@angular/core';

/** What the pager shows and sets. */
export abstract class PagerModel {
  abstract readonly size: Signal<number>;
  abstract readonly pageSizes: Signal<readonly number[]>;
  abstract turnTo(page: number): void;
  abstract resize(size: number): void;
}
