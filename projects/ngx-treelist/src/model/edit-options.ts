/** Where rows are edited, and when changes are saved. */
export type TreeListEditMode = 'none' | 'incell' | 'inline' | 'popup' | 'batch';

/** How much room the rows get. */
export type TreeListDensity = 'compact' | 'normal' | 'comfortable';

/** What may be done to a row. What is not `false` is allowed. */
export interface TreeListRowPermissions {
  readonly edit?: boolean;
  /** False also keeps the row's ancestors from being deleted. */
  readonly delete?: boolean;
  /** Whether it takes new children, be they added or moved to it. */
  readonly addChild?: boolean;
  readonly move?: boolean;
}

/** The title, size and layout of the popup editor. */
export interface TreeListPopupSettings<T> {
  readonly title?: string | ((item: T, isNew: boolean) => string);
  /** CSS lengths. */
  readonly width?: string;
  readonly height?: string;
  /** How many fields stand side by side. */
  readonly columns?: number;
}
