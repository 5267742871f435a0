/** Where rows are edited, and when changes are saved. */
export type TreeListEditMode = 'none' | 'incell' | 'inline' | 'popup' | 'batch';

/** The title, size and layout of the popup editor. */
export interface TreeListPopupSettings<T> {
  readonly title?: string | ((item: T, isNew: boolean) => string);
  /** CSS lengths. */
  readonly width?: string;
  readonly height?: string;
  /** How many fields stand side by side. */
  readonly columns?: number;
}
