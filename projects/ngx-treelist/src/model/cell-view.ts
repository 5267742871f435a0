import type { TemplateRef, Type } from '@angular/core';
import type { ColumnBase } from './column-base';
import type { PlacedColumn } from './column-layout';
import type { TreeListCellContext } from './column-templates';

export interface CellView<T> {
  readonly placed: PlacedColumn<T>;
  readonly classes: string;
  readonly text: string;
  /** The text split at the search's matches, if it has any. */
  readonly parts?: readonly string[];
  /** Present where the cell is more than plain text, which spares plain cells the work. */
  readonly rich?: RichContent<T>;
  readonly isSelected?: boolean;
  /** For a cell that spans several columns: all of them. */
  readonly covers?: readonly ColumnBase<T>[];
}

export interface RichContent<T> {
  readonly component?: Type<unknown>;
  readonly template?: TemplateRef<unknown>;
  readonly context?: TreeListCellContext<T>;
  readonly checked?: boolean;
  readonly href?: string | null;
  readonly image?: { readonly src: string; readonly alt: string };
}
