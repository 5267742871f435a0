import { inject, Injectable } from '@angular/core';
import { Change, keyOrNull, NodeId, NONE, ROOT, RowKey, sameKey, siblingNode } from 'ngx-treelist/core';
import type { TreeListMove, TreeListPlace } from '../model/command-event';
import { Expander } from '../model/expander';
import { Permissions } from '../model/permissions';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Outcome, Pipeline, SubmitOptions } from './pipeline';
import { UnsavedChanges } from './unsaved-changes';

/** Says where rows may go, and makes the change that puts them there. */
@Injectable()
export class Moves<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly expander = inject(Expander);
  private readonly permissions = inject(Permissions);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);

  /** The rows among these that are not below another of them, since a row takes its branch along. */
  outermostOf(keys: readonly RowKey[]): NodeId[] {
    const { hierarchy } = this.rows.model().index;
    const nodes = new Set(keys.map((key) => this.rows.nodeOf(key)).filter((node) => node > ROOT));
    return [...nodes].filter((node) => !hierarchy.ancestorsOf(node).some((above) => nodes.has(above)));
  }

  isMovable(node: NodeId): boolean {
    return this.permissions.allowsNode('move', node);
  }

  /** Why the rows cannot go there, if they cannot. */
  reasonToRefuse(nodes: readonly NodeId[], place: TreeListPlace): string | undefined {
    const { index } = this.rows.model();
    const { cycle, missingParent, cannotMove } = this.messages();
    const parent = this.rows.nodeOf(place.parentKey);
    if (parent === NONE) return missingParent;
    if (nodes.some((node) => index.hierarchy.contains(node, parent))) return cycle;
    const isPossible = nodes.length > 0 && nodes.every((node) => this.isMovable(node));
    return isPossible && this.accepts(this.describe(nodes, place)) ? undefined : cannotMove;
  }

  accepts(move: TreeListMove<T>): boolean {
    const { childrenField, parentIdField, pathField } = this.rows.fields();
    if (move.parentItem && !(childrenField || parentIdField || pathField)) return false;
    const isArriving = (key: RowKey): boolean =>
      move.origin === 'transfer' || !sameKey(this.rows.parentKeyOf(key), move.parentKey);
    if (
      move.parentItem &&
      !this.permissions.allows('addChild', move.parentKey!) &&
      move.keys.some(isArriving)
    )
      return false;
    return this.inputs.canDrop()?.(move) ?? true;
  }

  /** Whether the rows are already at that position, in this order. */
  areAt(nodes: readonly NodeId[], place: TreeListPlace): boolean {
    const { index } = this.rows.model();
    const parent = this.rows.nodeOf(place.parentKey);
    const next = [...nodes.slice(1), this.nextStayingSibling(nodes, place)];
    return nodes.every(
      (node, at) => index.parentOf(node) === parent && index.hierarchy.nextSibling(node) === next[at],
    );
  }

  /** Resolves once the move is accepted. As part of a larger step, it resolves once the move is confirmed. */
  async move(
    keys: readonly RowKey[],
    place: TreeListPlace,
    options: SubmitOptions = {},
  ): Promise<Outcome<T>> {
    const { identities } = this.rows;
    this.rows.sync();
    const nodes = this.outermostOf(keys);
    const message = this.reasonToRefuse(nodes, place);
    if (message) this.notices.current.set({ text: message, key: keys[0] });
    if (message) return { refusal: { message }, undo: [] };
    // With a change on its way, the rows may be somewhere else by the time this one is made.
    if (this.areAt(nodes, place) && !this.unsaved.structuralEntries().some(({ isShown }) => !isShown))
      return { undo: [] };

    const move = this.describe(nodes, place);
    const [parent, before] = [identities.of(move.parentKey), identities.of(move.beforeKey)];
    const changes = move.keys.map((key): Change<T> => ({
      type: 'move',
      row: identities.of(key),
      parent,
      before,
    }));
    // Rows put into a parent that has not loaded would be taken for all of its children.
    const loading = parent && this.expander.unloaded()?.load(parent.key);
    const precondition = loading?.then((isLoaded) => (isLoaded ? null : { isVeto: true }));
    const { accepted, done } = this.pipeline.submit(changes, { ...options, precondition });
    return options.isPartOfStep ? done : accepted;
  }

  private describe(nodes: readonly NodeId[], place: TreeListPlace): TreeListMove<T> {
    const { index } = this.rows.model();
    return {
      keys: nodes.map((node) => index.keyOf(node)),
      items: index.itemsOf(nodes),
      parentKey: place.parentKey,
      parentItem: this.rows.itemOf(place.parentKey) ?? null,
      beforeKey: keyOrNull(index, this.nextStayingSibling(nodes, place)),
    };
  }

  /** The first sibling from the place on that is not moving itself. */
  private nextStayingSibling(nodes: readonly NodeId[], { parentKey, beforeKey }: TreeListPlace): NodeId {
    const { index } = this.rows.model();
    const moving = new Set(nodes);
    let before = siblingNode(index, this.rows.nodeOf(parentKey), beforeKey);
    while (moving.has(before)) before = index.hierarchy.nextSibling(before);
    return before;
  }
}
