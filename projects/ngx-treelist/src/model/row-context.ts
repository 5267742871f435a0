import type { Signal } from '@angular/core';
import type { RowView } from './row-view';

/** Lets whatever is drawn in a row find that row. */
export abstract class RowContext<T> {
  abstract readonly row: Signal<RowView<T>>;
}
