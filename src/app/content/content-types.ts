// The shapes of the files that scripts/site generates.

export interface PageLink {
  readonly title: string;
  readonly route: string;
}

/** A link, or a folder of links. */
export interface NavItem {
  readonly title: string;
  readonly route?: string;
  readonly children?: readonly NavItem[];
}

export type Navigation = Readonly<Record<'manual' | 'reference', readonly NavItem[]>>;

export interface Heading {
  readonly anchor: string;
  readonly text: string;
  readonly depth: number;
}

export interface DocPage {
  /** The Markdown file, below `docs/`. */
  readonly file: string;
  readonly title: string;
  readonly titleAnchor: string;
  /** The titles of the folders above it in the navigation. */
  readonly trail: readonly string[];
  readonly html: string;
  /** The ids of the elements with the class `anchored`, in order. */
  readonly anchors: readonly string[];
  readonly outline: readonly Heading[];
  readonly previous?: PageLink;
  readonly next?: PageLink;
  readonly demos: readonly PageLink[];
}

export interface DemoContent {
  readonly manual: readonly PageLink[];
  /** What the files import, besides Angular and the library. */
  readonly packages: readonly string[];
  readonly files: readonly { readonly path: string; readonly html: string }[];
}

export interface SearchEntry {
  readonly area: 'Manual' | 'Reference' | 'Demo';
  readonly page: string;
  readonly route: string;
  readonly heading: string;
  readonly text: string;
  readonly code: string;
  /** Other words for a page's topic, with commas between them. */
  readonly keywords?: string;
}
