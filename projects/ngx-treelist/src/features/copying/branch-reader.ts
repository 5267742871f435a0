import { inject, Injectable } from '@angular/core';
import { copyRow, NodeId, readField, ROOT, RowKey, RowRef, withField } from 'ngx-treelist/core';
import { Pipeline } from '../../changes/pipeline';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { ColumnLayout } from '../../model/column-layout';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { isMounted } from '../../model/mounted-row';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { copyingMessages } from '../../shared/texts/copying-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** A snapshot of a copied row, which does not depend on its list or on the shape of the data. */
export interface CopiedRow<T> {
  readonly source: RowRef;
  readonly original: T;
  /** The item without its id, its link to its parent and its children. */
  readonly values: T;
  /** In path data, the last part of its path. */
  readonly name: string;
  /** Null for the root of a copied branch. */
  readonly parent: CopiedRow<T> | null;
  /** Whether this is a path segment that has no row. */
  readonly isFiller: boolean;
  /** The fields whose cells show something else, such as a total, and so have no value to validate. */
  readonly unusedFields: readonly string[];
}

/** Each copy raises its own events, and is saved by a request of its own. */
export const MAX_COPIED_ROWS = 10_000;

/** Reads whole branches, loading what is missing of them. */
@Injectable()
export class BranchReader<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly query = inject(Query);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly stages = inject(Pipeline).stages;
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(copyingMessages);

  /** Mounted rows are not part of the data, and rows that are being deleted count as gone. */
  isCopyable(key: RowKey): boolean {
    const item = this.rows.itemOf(key);
    return (
      !!item && !isMounted(item) && !this.unsaved.isBeingDeleted(key) && !this.stages.last()?.isDeleted(key)
    );
  }

  /** Returns each row after its parent. If a branch cannot be loaded completely, it shows a notice and returns null. */
  async read(roots: readonly RowRef[]): Promise<CopiedRow<T>[] | null> {
    const copied: CopiedRow<T>[] = [];
    for (const root of roots) {
      const countBefore = copied.length;
      const waiting = [{ row: root, parent: null as CopiedRow<T> | null }];
      while (waiting.length) {
        const { row, parent } = waiting.pop()!;
        if (!this.isCopyable(row.key)) continue;
        const copy = this.copyOf(row, parent);
        const loading = this.loadChildren(row.key);
        if (loading && !(await loading)) return this.refuseAsPartial(copy);
        const { index } = this.rows.model();
        const node = index.find(row.key);
        if (node <= ROOT) return this.refuseAsPartial(copy);
        if (copied.push(copy) + waiting.length + index.hierarchy.childCount(node) > MAX_COPIED_ROWS)
          return this.refuseAsTooMany();
        for (const child of [...index.childrenOf(node)].reverse())
          waiting.push({ row: this.rows.identities.of(index.keyOf(child)), parent: copy });
      }
      // A server omits the rows that a filter hides, and only its descendant count reveals that.
      const remote = this.query.filterRule() && copied.length > countBefore ? this.rows.remote() : null;
      if (remote && remote.descendantCountOf(root.key) !== copied.length - countBefore - 1)
        return this.refuseAsPartial(copied[countBefore]);
    }
    return copied;
  }

  refuseAsTooMany(): null {
    this.notices.current.set({
      text: this.messages().tooManyCopies(MAX_COPIED_ROWS.toLocaleString(this.inputs.activeLocale())),
    });
    return null;
  }

  /** In path data, the last part of the row's path. */
  nameOf(item: T): string {
    const { pathField, pathSeparator = '/' } = this.rows.fields();
    if (!pathField) return this.layout.nameOf(item);
    const path = readField(item, pathField);
    return String((Array.isArray(path) ? path : String(path).split(pathSeparator).filter(Boolean)).at(-1));
  }

  /** Resolves to whether the children could be loaded. Undefined if there are none to load. */
  private loadChildren(key: RowKey): Promise<boolean> | undefined {
    const [remote, unloaded] = [this.rows.remote(), this.expander.unloaded()];
    if (!unloaded?.mayHaveChildren(this.rows.nodeOf(key))) return undefined;
    return remote
      ? new Promise((resolve) =>
          remote.withChildren(
            key,
            () => resolve(true),
            () => resolve(false),
          ),
        )
      : unloaded.load(key);
  }

  private copyOf(source: RowRef, parent: CopiedRow<T> | null): CopiedRow<T> {
    const original = this.unsaved.itemOf(source.key)!;
    const { idField, parentIdField, childrenField, pathField } = this.rows.fields();
    const node: NodeId = this.rows.nodeOf(source.key);
    const locks = this.extensions.locks.all();
    return {
      source,
      original,
      values: [idField, parentIdField, childrenField, pathField].reduce(withoutField, original),
      name: this.nameOf(original),
      parent,
      isFiller: this.rows.tree.index.fillers.has(node),
      unusedFields: this.layout
        .dataColumns()
        .filter((column) => locks.some((isLocked) => isLocked(original, column) && !isLocked(original)))
        .map((column) => column.field()),
    };
  }

  private refuseAsPartial({ name, source }: CopiedRow<T>): null {
    this.notices.current.set({ text: this.messages().branchNotCopied(name), key: source.key });
    return null;
  }
}

function withoutField<T>(item: T, field: string | undefined): T {
  if (!field || readField(item, field) === undefined) return item;
  if (!Object.hasOwn(item as object, field)) return withField(item, field, undefined);
  const copy = copyRow(item);
  Reflect.deleteProperty(copy as object, field);
  return copy;
}
