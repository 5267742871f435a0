import type { TemplateRef } from '@angular/core';

/** The address of an image, the classes of an icon font, or SVG strokes on a 16 by 16 grid. */
export type TreeListNodeIcon = string | { readonly class: string } | { readonly path: string };

/** How a node looks and behaves. A node's own options override its type's, and those the tree's. */
export interface TreeListNodeOptions {
  /** Draws the node's text. It gets the context of a cell. */
  readonly template?: TemplateRef<unknown>;
  readonly icon?: TreeListNodeIcon;
  readonly expandedIcon?: TreeListNodeIcon;
  readonly selectedIcon?: TreeListNodeIcon;
  readonly hoverIcon?: TreeListNodeIcon;
  /** For a node that has no children and none to load. */
  readonly emptyIcon?: TreeListNodeIcon;
  readonly class?: string;
  readonly hoverClass?: string;
  readonly selectedClass?: string;
  readonly expandedClass?: string;
  readonly color?: string;
  readonly background?: string;
  /** For the row's element: `data-*`, `aria-*`, `title`, `lang` and `dir`. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | null | undefined>>;
  readonly tooltip?: string;
  readonly link?: string;
  readonly target?: string;
  /** An address or commands for the tree view's `router`. */
  readonly route?: string | readonly unknown[];
  /** Whether it has children to load, whatever `hasChildren` says. */
  readonly loads?: boolean;
  readonly editable?: boolean;
  readonly checkable?: boolean;
  /** A disabled node takes the focus, but the user cannot select, check, open or edit it. */
  readonly disabled?: boolean;
  /** For `folders`; by default, whether it has children or loads them. False also refuses new children. */
  readonly folder?: boolean;
  /** The type of those children that name none. */
  readonly childType?: string;
}

/** Later layers override earlier ones, but not with options that they leave unset. */
export function merged(layers: readonly (TreeListNodeOptions | null | undefined)[]): TreeListNodeOptions {
  const options: Record<string, unknown> = {};
  for (const layer of layers) {
    for (const name in layer) options[name] = layer[name as keyof TreeListNodeOptions] ?? options[name];
  }
  return options;
}
