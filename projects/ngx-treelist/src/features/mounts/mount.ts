import { fieldReader, isBlank, RowKey, shapeOf, TreeIndex } from 'ngx-treelist/core';
import type { Untyped } from '../../model/column-templates';
import { usageError } from '../../shared/input-checks';
import type { TreeListNodeIcon, TreeListNodeOptions } from '../node-types/node-options';

/** The name of a field of the source's rows, or a function that reads the value from a row. */
export type TreeListMountField<S, V> = string | ((item: S) => V | null | undefined);

/** Says how to read the rows of a mounted source. */
export interface TreeListMountMapping<S = Untyped> {
  /** The field that holds a row's id. */
  readonly id: string;
  /** The row's text. */
  readonly text: TreeListMountField<S, string>;
  /** For flat rows, the field that holds the parent's id. */
  readonly parent?: string;
  /** For nested rows, the field that holds the children. */
  readonly children?: string;
  /** Any value that you want as the `value` of the mounted row. */
  readonly value?: TreeListMountField<S, unknown>;
  /** The row's tooltip. */
  readonly tooltip?: TreeListMountField<S, string>;
  /** The row's category, which is also the name of its node type. */
  readonly category?: TreeListMountField<S, string>;
  /** The row's icon. */
  readonly icon?: TreeListMountField<S, TreeListNodeIcon>;
  /** The icon while the row is open. */
  readonly expandedIcon?: TreeListMountField<S, TreeListNodeIcon>;
  /** The icon while the row is selected. */
  readonly selectedIcon?: TreeListMountField<S, TreeListNodeIcon>;
  /** The CSS colour of the row's text. */
  readonly color?: TreeListMountField<S, string>;
  /** The CSS colour of the row's background. */
  readonly background?: TreeListMountField<S, string>;
  /** Whether the row can be checked in a tree view, or selected in a list. */
  readonly checkable?: TreeListMountField<S, boolean>;
  /** Whether the row is checked when it first appears. In a list, this selects the row. */
  readonly checked?: TreeListMountField<S, boolean>;
  /** Attributes for the row's element: `data-*`, `aria-*`, `title`, `lang` and `dir`. */
  readonly attributes?: TreeListMountField<S, TreeListNodeOptions['attributes']>;
}

/** Rows from another source, which are shown under a node of the tree. */
export interface TreeListMount<S = Untyped> {
  /** A unique name for the source, with no colon. Its rows get the keys `source:id`. */
  readonly source: string;
  /** The key of the node to show the rows under. By default they go at the top level. */
  readonly under?: RowKey | null;
  /** The source's rows. Nothing shows while this is null or undefined. */
  readonly data: readonly S[] | null | undefined;
  /** Says how to read the rows. */
  readonly mapping: TreeListMountMapping<S>;
  /** The text to show when `data` is empty. */
  readonly emptyText?: string;
}

/** The item that events and templates get for a mounted row. */
export interface TreeListMountedRow<S = Untyped> {
  /** The name of the mount that the row comes from. */
  readonly source: string;
  /** The row's id in its source. */
  readonly sourceId: RowKey;
  /** The row as it is in the mount's `data`. */
  readonly sourceItem: S;
  /** The text that the mapping gives. */
  readonly text: string;
  /** The value that the mapping gives. */
  readonly value: unknown;
  /** The category that the mapping gives. */
  readonly category: string | undefined;
}

const MAPPED_OPTIONS = [
  'tooltip',
  'icon',
  'expandedIcon',
  'selectedIcon',
  'color',
  'background',
  'checkable',
  'attributes',
] as const;

export function readMapped<V>(
  mapped: TreeListMountField<unknown, V> | undefined,
  item: unknown,
): V | undefined {
  if (!mapped) return undefined;
  return ((typeof mapped === 'function' ? mapped : fieldReader(mapped))(item) as V | null) ?? undefined;
}

export function mappedOptions(mapping: TreeListMountMapping, item: unknown): TreeListNodeOptions {
  return Object.fromEntries(MAPPED_OPTIONS.map((name) => [name, readMapped<unknown>(mapping[name], item)]));
}

/** An input transform that refuses mounts which could not be read. */
export function checkedMounts(mounts: readonly TreeListMount[] | null | undefined): readonly TreeListMount[] {
  const sources = new Set<string>();
  for (const { source, mapping, data } of mounts ?? []) {
    if (!source || source.includes(':'))
      throw usageError('Every mount needs a "source": a name with no colon.');
    if (sources.has(source)) throw usageError(`Two mounts have the source "${source}". Give each its own.`);
    sources.add(source);
    if (data != null && !Array.isArray(data))
      throw usageError(`The "data" of mount "${source}" must be an array.`);
    if (mapping?.parent && mapping.children)
      throw usageError(
        `Mount "${source}" maps both "parent" and "children". Keep the one that its rows have.`,
      );
    for (const name of ['id', 'text'] as const) {
      const mapped = mapping?.[name];
      if (!mapped) throw usageError(`Mount "${source}" has no "${name}" in its mapping.`);
      if (data?.length && data.every((item) => isBlank(readMapped<unknown>(mapped, item))))
        throw usageError(`The "${name}" mapping of mount "${source}" finds nothing in its rows.`);
    }
  }
  return mounts ?? [];
}

export function indexOfMount({ mapping, data }: TreeListMount): TreeIndex<unknown> {
  const fields = { idField: mapping.id, parentIdField: mapping.parent, childrenField: mapping.children };
  return new TreeIndex(shapeOf(fields), data ?? []);
}
