import { computed, inject, Injectable, signal, untracked } from '@angular/core';
import { NodeId, normalKey, ROOT, RowKey, SelectionMarks } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { followRows } from '../../changes/follow-rows';
import { Rows } from '../../model/rows';
import { Registry } from '../../shared/registry';
import { NodeSettings } from './node-settings';

/** Says which nodes were checked and unchecked by one change. */
export interface TreeViewCheckEvent {
  /** Every checked key, after the change. */
  readonly keys: RowKey[];
  /** The keys that this change checked. */
  readonly checked: RowKey[];
  /** The keys that this change unchecked. */
  readonly unchecked: RowKey[];
}

function without(keys: readonly RowKey[], others: readonly RowKey[]): RowKey[] {
  const excluded = new Set(others.map(normalKey));
  return keys.filter((key) => !excluded.has(normalKey(key)));
}

/** Which nodes of a tree view are checked. This is apart from which are selected. */
@Injectable()
export class NodeChecks<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly structure = computed(() => this.rows.model().structureVersion);
  private readonly written = signal<readonly RowKey[]>([]);

  readonly rules = new Registry<{ isOn(): boolean; cascades(): boolean }>();
  readonly isOn = computed(() => !!this.rules.last()?.isOn());
  private readonly cascades = computed(() => !!this.rules.last()?.cascades());
  /** Set by a disabled form control. */
  readonly isLocked = signal(false);
  readonly changes = new Subject<TreeViewCheckEvent>();

  private readonly marks = computed(() => {
    this.structure();
    return this.marksFor(this.written());
  });

  /** With a cascade, these include the nodes that are checked through a parent or through their children. */
  readonly keys = computed(() => this.marks().keys());

  constructor() {
    // A form must not be told of a new value while Angular is drawing.
    followRows(this.written, (keys) => {
      const old = this.written();
      queueMicrotask(() => this.written() === old && this.replace(keys, old));
    });
  }

  /** Null for a node with no checkbox. */
  stateOf(node: NodeId): boolean | 'mixed' | null {
    if (!this.isOn() || node <= ROOT || this.settings.ofNode(node).checkable === false) return null;
    return this.marks().stateOf(node);
  }

  /** Toggles a node for the user, so disabled nodes do not change. */
  toggle(key: RowKey): void {
    const node = this.rows.nodeOf(key);
    const { hierarchy, items } = this.rows.model().index;
    const isDisabled = (each: NodeId): boolean =>
      this.settings.refuses(items[each], ({ disabled }) => disabled);
    if (this.isLocked() || this.stateOf(node) === null || isDisabled(node)) return;
    // A cascade skips disabled nodes, which keep the state that the app gave them.
    const fixed = this.cascades() ? hierarchy.subtree(node).filter(isDisabled) : [];
    const attempt = (isChecked: boolean): RowKey[] => {
      const marks = this.marksFor(this.keys());
      marks.set([node], isChecked);
      for (const state of [true, false]) {
        const kept = fixed.filter((each) => this.marks().stateOf(each) === state);
        if (kept.length) marks.set(kept, state);
      }
      return marks.keys();
    };
    // A mixed parent may have nothing more to check, when its other nodes are disabled or filtered out.
    const more = this.stateOf(node) === true ? [] : attempt(true);
    this.replace(more.length > this.keys().length ? more : attempt(false));
  }

  set(nodes: NodeId[], isChecked: boolean): void {
    const marks = this.marksFor(this.keys());
    marks.set(nodes, isChecked);
    this.replace(marks.keys());
  }

  /** Sets the checked keys without emitting a change. */
  write(keys: readonly RowKey[]): void {
    this.written.set(keys);
  }

  replace(next: readonly RowKey[], old: readonly RowKey[] = this.keys()): void {
    this.write(next);
    const keys = this.keys();
    const [checked, unchecked] = [without(keys, old), without(old, keys)];
    if (checked.length || unchecked.length) this.changes.next({ keys: [...keys], checked, unchecked });
  }

  private marksFor(keys: readonly RowKey[]): SelectionMarks<T> {
    const isSelectable = (item: T): boolean =>
      !this.settings.refuses(item, ({ checkable }) => checkable === false);
    return new SelectionMarks(untracked(this.rows.model), { cascade: this.cascades(), isSelectable }, keys);
  }
}
