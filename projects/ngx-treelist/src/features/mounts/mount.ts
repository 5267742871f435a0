import { fieldReader, isBlank, RowKey, shapeOf, TreeIndex } from 'ngx-treelist/core';
import type { Untyped } from '../../model/column-templates';
import { usageError } from '../../shared/input-checks';
import type { TreeListNodeIcon, TreeListNodeOptions } from '../node-types/node-options';

/** A field of the source's rows, or a function of one. */
export type TreeListMountField<S, V> = string | ((item: S) => V | null | undefined);

/** How to read a source's rows. */
export interface TreeListMountMapping<S = Untyped> {
  readonly id: string;
  readonly text: TreeListMountField<S, string>;
  /** For flat rows. */
  readonly parent?: string;
  /** For nested rows. */
  readonly children?: string;
  readonly value?: TreeListMountField<S, unknown>;
  readonly tooltip?: TreeListMountField<S, string>;
  /** Also names the row's node type. */
  readonly category?: TreeListMountField<S, string>;
  readonly icon?: TreeListMountField<S, TreeListNodeIcon>;
  readonly expandedIcon?: TreeListMountField<S, TreeListNodeIcon>;
  readonly selectedIcon?: TreeListMountField<S, TreeListNodeIcon>;
  readonly color?: TreeListMountField<S, string>;
  readonly background?: TreeListMountField<S, string>;
  readonly checkable?: TreeListMountField<S, boolean>;
  /** Whether the row is checked when it first appears. */
  readonly checked?: TreeListMountField<S, boolean>;
  readonly attributes?: TreeListMountField<S, TreeListNodeOptions['attributes']>;
}

/** A hierarchy of its own, shown under a node of the tree. */
export interface TreeListMount<S = Untyped> {
  /** Names the source in events. Its rows have the keys `source:id`. */
  readonly source: string;
  /** The key of the node that it hangs under; by default, the top level. */
  readonly under?: RowKey | null;
  /** Nothing shows while this is null or undefined. */
  readonly data: readonly S[] | null | undefined;
  readonly mapping: TreeListMountMapping<S>;
  /** Shown when `data` is empty. */
  readonly emptyText?: string;
}

/** The item that events and templates get for a mounted row. */
export interface TreeListMountedRow<S = Untyped> {
  readonly source: string;
  readonly sourceId: RowKey;
  readonly sourceItem: S;
  readonly text: string;
  readonly value: unknown;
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
