import {
  booleanAttribute,
  computed,
  contentChildren,
  Directive,
  effect,
  inject,
  input,
  Signal,
  untracked,
} from '@angular/core';
import { ROOT, RowKey } from 'ngx-treelist/core';
import type { TreeListNodeIcon, TreeListNodeOptions } from '../../features/node-types/node-options';
import { NodeSettings } from '../../features/node-types/node-settings';
import { Rows } from '../../model/rows';

/** The item that events and templates get for a node written as markup. */
export interface TreeViewMarkupItem {
  /** The node's key. */
  readonly id: RowKey;
  /** The node's text. */
  readonly text: string;
  /** The name of the node's type, if it has one. */
  readonly type: string | undefined;
  /** The options that the node's inputs set, such as its icon and link. */
  readonly options: TreeListNodeOptions;
  /** The items of the nodes inside it. */
  readonly children: readonly TreeViewMarkupItem[];
}

let unnamed = 0;

/**
 * A node of a tree view, written as markup. Its children are the nodes inside it.
 *
 * @example
 * ```html
 * <tl-tree-view aria-label="Help">
 *   <tl-tree-node text="Guides" expanded>
 *     <tl-tree-node text="Getting started" link="/start" />
 *   </tl-tree-node>
 * </tl-tree-view>
 * ```
 */
@Directive({ selector: 'tl-tree-node' })
export class TreeViewNode {
  /** The node's text. */
  readonly text = input('');
  /** The node's key. By default a unique one is made up. */
  readonly key = input<RowKey>(`tl-node-${unnamed++}`);
  /** The name of one of the tree's `nodeTypes`. */
  readonly type = input<string>();
  /** Opens the node when it turns true, and closes it when it turns false again. */
  readonly expanded = input(false, { transform: booleanAttribute });
  /** Whether the node is disabled, so that the user cannot select, check, open or edit it. */
  readonly disabled = input(undefined, { transform: booleanAttribute });
  /** The node's icon, which replaces that of its type. */
  readonly icon = input<TreeListNodeIcon>();
  /** Text that shows on hover and on keyboard focus. */
  readonly tooltip = input<string>();
  /** An address that makes the node's text a link. */
  readonly link = input<string>();
  /** The `target` attribute of the link. */
  readonly target = input<string>();
  /** An address or router commands that make the node's text a link. It needs the tree view's `router`. */
  readonly route = input<string | readonly unknown[]>();

  private readonly children: Signal<readonly TreeViewNode[]> = contentChildren(TreeViewNode);

  /** @internal */
  readonly item: Signal<TreeViewMarkupItem> = computed(() => ({
    id: this.key(),
    text: this.text(),
    type: this.type(),
    options: {
      disabled: this.disabled(),
      icon: this.icon(),
      tooltip: this.tooltip(),
      link: this.link(),
      target: this.target(),
      route: this.route(),
    },
    children: this.children().map((child) => child.item()),
  }));

  constructor() {
    const rows = inject(Rows);
    const isInTree = computed(() => rows.nodeOf(this.key()) > ROOT);
    let applied = false;
    // Until `expanded` has been true, `defaultExpanded` and the user decide.
    effect(() => {
      if (!isInTree() || this.expanded() === applied) return;
      applied = this.expanded();
      untracked(() => rows.update((model) => model.setOpen(model.index.find(this.key()), applied)));
    });
  }
}

/** Uses the `tl-tree-node` elements as the tree's rows, once there are any. Call it in an injection context. */
export function useMarkup(nodes: Signal<readonly TreeViewNode[]>): Signal<boolean> {
  const rows = inject<Rows<TreeViewMarkupItem>>(Rows);
  const source = {
    rows: computed(() => nodes().map((node) => node.item())),
    fields: { idField: 'id', childrenField: 'children' },
  };
  const isInUse = computed(() => rows.declared() === source);
  effect(() => {
    if (nodes().length) rows.declared.set(source);
    else if (untracked(isInUse)) rows.declared.set(null);
  });
  const settings = inject<NodeSettings<TreeViewMarkupItem>>(NodeSettings);
  settings.ownOptions.add(isInUse);
  settings.describers.add((item) => (isInUse() ? item : {}));
  return isInUse;
}
