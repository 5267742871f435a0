import type { TreeIndex } from './data/tree-index';
import type { RowFilter } from './view/row-filter';
import type { SiblingOrder } from './view/sibling-order';

/** Rows that are indexed, and that the model does not show yet. */
export interface IndexedRows<T> {
  readonly index: TreeIndex<T>;
  /** See `Expansion.formerNodes`. */
  readonly formerNodes: Int32Array | null;
}

/** All that a model needs to show other rows, another filter or another order without further work. */
export interface NextView<T> extends IndexedRows<T> {
  readonly filter: RowFilter<T> | null;
  readonly order: SiblingOrder<T>;
  /** False if the order alone is new. */
  readonly hasOtherRows: boolean;
}
