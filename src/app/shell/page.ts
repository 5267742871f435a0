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
] as const;

export interface Page {
  /** The address, and the page's folder under `pages/`. */
  readonly path: string;
  readonly title: string;
  readonly group: (typeof PAGE_GROUPS)[number];
  readonly description: string;
  /** The pages in `docs/` that explain the demo, without `.md`. The site links them both ways. */
  readonly manual: readonly string[];
  /** The demo talks to the reference server, which a static site does not have. */
  readonly needsServer?: boolean;
  /** The files to show first, from the page's folder. The rest of the folder follows, and all that it imports. */
  readonly sources: readonly string[];
  readonly load: () => Promise<Type<unknown>>;
  /** What the demo needs from its route, such as an NgRx feature. */
  readonly loadProviders?: () => Promise<Route['providers']>;
}
