/** Where rows are edited, and when changes are saved. */
export type TreeListEditMode = 'none' | 'incell' | 'inline' | 'popup' | 'batch';

/** How much room the rows get. */
export type TreeListDensity = 'compact' | 'normal' | 'comfortable';

/** What may be done to a row. Anything that is not `false` is allowed. */
export interface TreeListRowPermissions {
  /** Whether the row can be edited. */
  readonly edit?: boolean;
  /** Whether the row can be deleted. False also keeps its ancestors from being deleted. */
  readonly delete?: boolean;
  /** Whether rows can be added or moved under this row. */
  readonly addChild?: boolean;
  /** Whether the row can be moved. */
  readonly move?: boolean;
}

/** The title, size and layout of the popup editor. */
export interface TreeListPopupSettings<T> {
  /** The title, or a function that returns it for a row. */
  readonly title?: string | ((item: T, isNew: boolean) => string);
  /** The width, as a CSS length. */
  readonly width?: string;
  /** The height, as a CSS length. */
  readonly height?: string;
  /** How many fields stand side by side. */
  readonly columns?: number;
}
