import type { Type } from '@angular/core';
import type { Route } from '@angular/router';

/** The headings of the navigation, in order. */
export const PAGE_GROUPS = [
  'Start here',
  'Editing',
  'In your app',
  'Data',
  'Rows',
  'Columns',
  'Trees',
  'Appearance',
] as const;

export interface Page {
  /** The address, and the page's folder under `pages/`. */
  readonly path: string;
  readonly title: string;
  readonly group: (typeof PAGE_GROUPS)[number];
  readonly description: string;
  /** Files in the page's folder, shown beside the demo. */
  readonly sources: readonly string[];
  readonly load: () => Promise<Type<unknown>>;
  /** What the demo needs from its route, such as an NgRx feature. */
  readonly loadProviders?: () => Promise<Route['providers']>;
}
