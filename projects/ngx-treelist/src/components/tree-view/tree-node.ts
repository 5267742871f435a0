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
  readonly id: RowKey;
  readonly text: string;
  readonly type: string | undefined;
  readonly options: TreeListNodeOptions;
  readonly children: readonly TreeViewMarkupItem[];
}

let unnamed = 0;

/** A node of a tree view, written as markup. Its children are the nodes inside it. */
@Directive({ selector: 'tl-tree-node' })
export class TreeViewNode {
  /** What the node shows. */
  readonly text = input('');
  /** By default, one that is made up. */
  readonly key = input<RowKey>(`tl-node-${unnamed++}`);
  /** The name of one of the tree's `nodeTypes`. */
  readonly type = input<string>();
  /** Opens the node, and closes it again when it turns false. */
  readonly expanded = input(false, { transform: booleanAttribute });
  /** Whether the user cannot select, check, open or edit it. */
  readonly disabled = input(undefined, { transform: booleanAttribute });
  /** In place of its type's icon. */
  readonly icon = input<TreeListNodeIcon>();
  /** Shown on hover and on focus. */
  readonly tooltip = input<string>();
  /** The address that it links to. */
  readonly link = input<string>();
  /** Where its link opens. */
  readonly target = input<string>();
  /** An address or commands for the tree's `router`. */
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
    // Until the node asks for something, `defaultExpanded` and the user decide.
    effect(() => {
      if (!isInTree() || this.expanded() === applied) return;
      applied = this.expanded();
      untracked(() => rows.update((model) => model.setOpen(model.index.find(this.key()), applied)));
    });
  }
}

/** Makes a tree's markup its rows, from when it has any. To be called in an injection context. */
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
