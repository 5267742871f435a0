import { computed, Directive, effect, inject, input } from '@angular/core';
import { fieldReader } from 'ngx-treelist/core';
import type { Untyped } from '../../model/column-templates';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { oneOf } from '../../shared/input-checks';
import { Loader } from '../loading/loader';
import { NODE_BEHAVIOURS, NodeDecoration } from './node-decoration';
import type { TreeListNodeOptions } from './node-options';
import { NodeSettings } from './node-settings';

/** Where folders are sorted among their siblings. */
export type TreeListFolderOrder = 'first' | 'last' | 'mixed';
/** The name of a field of the rows, or a function that reads the value from a row. */
export type TreeListNodeSource<T, V> = string | ((item: T) => V | null | undefined);

function readerOf<T, V>(source: TreeListNodeSource<T, V> | undefined): (item: T) => V | null | undefined {
  if (typeof source === 'function') return source;
  return source ? (fieldReader(source) as (item: T) => V) : () => undefined;
}

/**
 * Gives nodes types, which set how they look and what they allow.
 *
 * @example
 * ```html
 * <tl-tree-view
 *   [data]="music"
 *   childrenField="children"
 *   [nodeTypes]="{ album: { icon: 'icons/album.svg', childType: 'track' }, track: { editable: false } }"
 * />
 * ```
 */
@Directive({
  selector: `tl-tree-list[nodeTypes], tl-tree-list[nodeDefaults], tl-tree-list[nodeOptions], tl-tree-list[folders],
    tl-tree-view[nodeTypes], tl-tree-view[nodeDefaults], tl-tree-view[nodeOptions], tl-tree-view[folders],
    tl-tree-list[nodeType], tl-tree-view[nodeType]`,
  providers: NODE_BEHAVIOURS,
})
export class TreeListNodeTypes<T = Untyped> {
  /** The options of each type, by its name. */
  readonly nodeTypes = input<Readonly<Record<string, TreeListNodeOptions>>>({});
  /** The field, or a function, that names a node's type. */
  readonly nodeType = input<TreeListNodeSource<T, string>>('type');
  /** The options for every node. A node's type and its own options override them. */
  readonly nodeDefaults = input<TreeListNodeOptions>();
  /** The field, or a function, that gives a node's own options. */
  readonly nodeOptions = input<TreeListNodeSource<T, TreeListNodeOptions>>();
  /** Whether folders come first or last among their siblings, ahead of the user's sort. */
  readonly folders = input<TreeListFolderOrder, TreeListFolderOrder>('mixed', {
    transform: oneOf('folders', ['first', 'last', 'mixed']),
  });

  private readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly loader = inject<Loader<T>>(Loader, { optional: true, self: true });
  private readonly readType = computed(() => readerOf(this.nodeType()));
  private readonly readOptions = computed(() => readerOf(this.nodeOptions()));

  constructor() {
    inject(NodeDecoration);
    const query = inject<Query<T>>(Query);
    const rows = inject(Rows);
    const structure = computed(() => rows.model().structureVersion);
    this.settings.ownOptions.add(() => !!this.nodeOptions());
    this.settings.describers.add((item) => ({
      type: this.readType()(item),
      options: this.readOptions()(item),
    }));
    effect(() => {
      this.settings.types.set(this.nodeTypes() ?? {});
      this.settings.defaults.set(this.nodeDefaults());
      // A new rule makes the model sort again, which it must when these change what a folder is.
      this.readType();
      this.readOptions();
      // Without a loader to say so beforehand, a node turns into a folder with its first child.
      if (this.folders() !== 'mixed' && !this.loader) structure();
      query.grouping.set(
        this.folders() === 'mixed'
          ? null
          : {
              value: (item) => +this.isFolder(item),
              compare: (a, b) => (a as number) - (b as number),
              descending: this.folders() === 'first',
            },
      );
    });
  }

  private isFolder(item: T): boolean {
    const { folder, loads } = this.settings.ofItem(item);
    return (
      folder ??
      (this.settings.hasLoadedChildren(item) || (loads ?? !!this.loader?.settings.hasChildren(item)))
    );
  }
}
