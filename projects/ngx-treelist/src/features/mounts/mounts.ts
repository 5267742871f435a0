import { computed, Directive, effect, inject, input, untracked } from '@angular/core';
import { NONE, RowKey } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { isMounted } from '../../model/mounted-row';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { listMessages } from '../../shared/texts/list-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Loader } from '../loading/loader';
import { NodeChecks } from '../node-types/node-checks';
import { NODE_BEHAVIOURS, NodeDecoration } from '../node-types/node-decoration';
import { NodeSettings } from '../node-types/node-settings';
import { TreeListSelection } from '../selection/selection';
import { dataWithoutMounts, HostFields, insertMount, mountedFacts, MountedKeys } from './insert-mount';
import { checkedMounts, TreeListMount } from './mount';

interface Mounted extends MountedKeys {
  readonly mount: TreeListMount;
  readonly setting: object;
}

/**
 * Shows read-only rows from other sources under nodes of the tree.
 *
 * @example
 * ```ts
 * forum: TreeListMount = {
 *   source: 'forum',
 *   under: 'talk',
 *   data: [{ no: 1, subject: 'Office move' }],
 *   mapping: { id: 'no', text: 'subject' },
 * };
 * ```
 * ```html
 * <tl-tree-view [data]="[{ id: 'talk', text: 'Discussions' }]" [mounts]="[forum]" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[mounts], tl-tree-view[mounts]', providers: NODE_BEHAVIOURS })
export class TreeListMounts {
  /** The sources to show. Bind a new array to add, replace or remove one. */
  readonly mounts = input([], { transform: checkedMounts });

  private readonly inputs = injectInputs();
  private readonly rows = inject(Rows);
  private readonly layout = inject(ColumnLayout);
  private readonly messages = injectMessages(listMessages);
  private readonly loader = inject(Loader, { optional: true, self: true });
  private readonly checks = inject(NodeChecks, { optional: true, self: true });
  private readonly selection = inject(TreeListSelection, { optional: true, self: true });
  private readonly mounted = new Map<string, Mounted>();
  /** The settings that the mounted rows depend on. The rows are created again when these change. */
  private readonly setting = computed<{ fields: HostFields; emptyText: string }>(() => ({
    fields: {
      id: this.rows.fields().idField,
      text: this.layout.treeColumn()?.field() || 'text',
    },
    emptyText: this.messages().empty,
  }));

  constructor() {
    inject(NodeDecoration);
    const settings = inject(NodeSettings);
    settings.foreignDescribers.add(mountedFacts);
    settings.ownOptions.add(() => true);
    // Mounted rows cannot get children, because such a child would have no parent in the tree's data.
    inject(Extensions).closed.add((key) => isMounted(this.rows.itemOf(key)));
    this.rows.output.readers.add((index) =>
      dataWithoutMounts(
        index,
        [...this.mounted.values()].map(({ mount }) => index.find(mount.under)),
      ),
    );
    // New data takes the mounted rows out of the model, and may bring in the node that a mount waits for.
    const structure = computed(() => this.rows.model().structureVersion);
    effect(() => {
      const mounts = this.mounts().filter(({ data }) => data);
      structure();
      for (const { under } of mounts) this.isReady(under);
      this.setting();
      if (!this.rows.isBusy()) untracked(() => this.syncMounts(mounts));
    });
  }

  private syncMounts(mounts: readonly TreeListMount[]): void {
    const before = new Map(this.mounted);
    for (const [source, { mount, setting, rootKeys }] of before) {
      const isWanted = mounts.includes(mount) && setting === this.setting();
      if (!isWanted || !this.isInPlace(rootKeys)) this.unmount(source);
    }
    // A mount may go under a row of another mount, in any order of the array.
    const canMount = ({ source, under }: TreeListMount): boolean =>
      !this.mounted.has(source) && this.isReady(under);
    for (const [source, { rootKeys }] of this.mounted) if (!this.isInPlace(rootKeys)) this.unmount(source);
    for (let mount = mounts.find(canMount); mount; mount = mounts.find(canMount)) this.mount(mount);
    const sources = new Set([...before.keys(), ...this.mounted.keys()]);
    for (const source of sources) this.updateCheckedKeys(before.get(source), this.mounted.get(source));
  }

  /** Mounted rows would make a node that has children of its own to load look loaded. */
  private isReady(key: RowKey | null = null): boolean {
    const node = this.rows.nodeOf(key);
    return node !== NONE && !this.loader?.isUnloaded(node);
  }

  private isInPlace(rootKeys: readonly RowKey[]): boolean {
    return rootKeys.every((key) => isMounted(this.rows.itemOf(key)));
  }

  private mount(mount: TreeListMount): void {
    const setting = this.setting();
    const mountedKeys = this.rows.update((model) =>
      insertMount(model, this.rows.nodeOf(mount.under ?? null), mount, setting.fields, setting.emptyText),
    );
    this.mounted.set(mount.source, { ...mountedKeys, mount, setting });
  }

  private unmount(source: string): void {
    const { rootKeys } = this.mounted.get(source)!;
    this.mounted.delete(source);
    this.rows.update((model) => {
      const nodes = rootKeys
        .map((key) => model.index.find(key))
        .filter((node) => isMounted(model.index.items[node]));
      const last = nodes.pop();
      for (const node of nodes) model.removeBranch(node);
      // The writer also clears nested ancestors of the mounted rows that an edit put in their children.
      if (last) this.rows.writer.remove(last);
    });
  }

  /** New rows are checked as the mapping says, remaining rows keep their state, and removed rows are unchecked. */
  private updateCheckedKeys(before: MountedKeys | undefined, now: MountedKeys | undefined): void {
    if (before === now) return;
    const [known, present] = [new Set(before?.keys), new Set(now?.keys)];
    const canCheck = this.inputs.pattern === 'treegrid' || this.checks?.isOn();
    const added = (canCheck && now?.checked.filter((key) => !known.has(key))) || [];
    const stays = (key: RowKey): boolean => !known.has(key) || present.has(key);
    // A form must not be told of a new value while Angular is drawing.
    queueMicrotask(() => {
      const checks = this.checks?.isOn() ? this.checks : null;
      const old = (checks ? checks.keys() : this.selection?.selectedKeys()) ?? [];
      if (!added.length && old.every(stays)) return;
      const keys = [...new Set([...old.filter(stays), ...added])];
      if (checks) checks.replace(keys);
      else this.selection?.selectedKeys.set(keys);
    });
  }
}
