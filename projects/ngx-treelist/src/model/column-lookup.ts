import type { Signal, Type } from '@angular/core';
import type { Choice, ValueType } from 'ngx-treelist/core';

/** How a look-up joins its column: it knows the labels, and brings the editor. */
export interface ColumnLookup<T> {
  /** It gets the inputs `session` and `column`. */
  readonly editor: Type<unknown>;
  /** A new one whenever labels have arrived. */
  readonly valueType: Signal<ValueType>;
  /** All the options, if they are the same for every row, and a row holds just one. */
  readonly choices: Signal<readonly Choice[] | undefined>;
  /** Is told of each value that is read, since its label may be among that row's options. */
  noteValue(value: unknown, item: T): void;
  /** Resolves once these values have their labels, and rejects if those cannot be loaded. */
  loadLabels(values: Iterable<unknown>): Promise<void>;
  /** The value that pasted text stands for in a row, or undefined. */
  valueFromText(text: string, item: T): Promise<unknown>;
}
