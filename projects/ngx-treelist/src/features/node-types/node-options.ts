import type { TemplateRef } from '@angular/core';

/** An icon: the address of an image, the classes of an icon font, or an SVG path. */
export type TreeListNodeIcon =
  | string
  | {
      /** The CSS classes of an icon font. */
      readonly class: string;
    }
  | {
      /** SVG path data on a 16 by 16 grid, which is drawn as strokes. */
      readonly path: string;
    };

/** How a node looks and behaves. A node's own options override those of its type, which override `nodeDefaults`. */
export interface TreeListNodeOptions {
  /** A template that draws the node's text. It gets the context of a cell. */
  readonly template?: TemplateRef<unknown>;
  /** The node's icon, unless one of the other icons applies. */
  readonly icon?: TreeListNodeIcon;
  /** The icon while the node is open. */
  readonly expandedIcon?: TreeListNodeIcon;
  /** The icon while the node is selected. */
  readonly selectedIcon?: TreeListNodeIcon;
  /** The icon while the pointer is over the node. */
  readonly hoverIcon?: TreeListNodeIcon;
  /** The icon for a node that has no children and none to load. */
  readonly emptyIcon?: TreeListNodeIcon;
  /** CSS classes for the row. Define them in a global stylesheet. */
  readonly class?: string;
  /** CSS classes for the row while the pointer is over it. */
  readonly hoverClass?: string;
  /** CSS classes for the row while it is selected. */
  readonly selectedClass?: string;
  /** CSS classes for the row while it is open. */
  readonly expandedClass?: string;
  /** The CSS colour of the row's text. */
  readonly color?: string;
  /** The CSS colour of the row's background. */
  readonly background?: string;
  /** Attributes for the row's element. Only `data-*`, `aria-*`, `title`, `lang` and `dir` are allowed. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | null | undefined>>;
  /** Text that shows on hover and on keyboard focus. */
  readonly tooltip?: string;
  /** An address that makes the node's text a link. */
  readonly link?: string;
  /** The `target` attribute of the link. */
  readonly target?: string;
  /** An address or router commands that make the node's text a link. It needs the tree view's `router`. */
  readonly route?: string | readonly unknown[];
  /** Whether the node has children to load, whatever `hasChildren` says. */
  readonly loads?: boolean;
  /** Set it to false to keep the node from being edited, moved or deleted. */
  readonly editable?: boolean;
  /** Set it to false to remove the node's checkbox in a tree view. In a list, the row then cannot be selected. */
  readonly checkable?: boolean;
  /** Whether the node is disabled. It can still be focused, but the user cannot select, check, open or edit it. */
  readonly disabled?: boolean;
  /**
   * Whether the node counts as a folder for `folders`. By default it does if it has children or loads them. False also
   * keeps rows from being added or dropped there.
   */
  readonly folder?: boolean;
  /** The type of the node's children that do not name one. */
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
