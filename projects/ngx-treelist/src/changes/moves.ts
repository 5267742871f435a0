import { inject, Injectable } from '@angular/core';
import { NodeId, NONE, normalKey, RefusedChange, ROOT, RowKey, sameKey } from 'ngx-treelist/core';
import { TreeListChangeOrigin, TreeListMove, TreeListPlace } from '../model/command-event';
import { Expander } from '../model/expander';
import { Extensions } from '../model/extensions';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Applier } from './applier';
import type { Outcome } from './changes';
import { inPlacingOrder, keyOrNull, Operation, placeOf, siblingNode } from './operation';
import { Requests } from './requests';

/** Puts rows in another place, by the same path as any other change. */
@Injectable()
export class Moves<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly expander = inject(Expander);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly messages = injectMessages(editingMessages);

  /** The rows among these that are not below another of them, since a row takes its branch along. */
  topsOf(keys: readonly RowKey[]): NodeId[] {
    const { hierarchy } = this.rows.model().index;
    const nodes = new Set(keys.map((key) => this.rows.nodeOf(key)).filter((node) => node > ROOT));
    return [...nodes].filter((node) => !hierarchy.ancestorsOf(node).some((above) => nodes.has(above)));
  }

  isMovable(node: NodeId): boolean {
    const { items, fillers } = this.rows.model().index;
    return (
      node > ROOT && !fillers.has(node) && !this.extensions.locks.all().some((locks) => locks(items[node]))
    );
  }

  /** Why the rows cannot go there, if they cannot. */
  obstacleTo(nodes: readonly NodeId[], place: TreeListPlace): string | undefined {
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
    if (move.parentItem && this.extensions.closed.all().some((isClosed) => isClosed(move.parentKey!)))
      return false;
    return this.inputs.canDrop()?.(move) ?? true;
  }

  /** Whether the rows stand there already, in this order. */
  areAt(nodes: readonly NodeId[], place: TreeListPlace): boolean {
    const { index } = this.rows.model();
    const parent = this.rows.nodeOf(place.parentKey);
    const next = [...nodes.slice(1), this.landingBefore(nodes, place)];
    return nodes.every(
      (node, at) => index.parentOf(node) === parent && index.hierarchy.nextSibling(node) === next[at],
    );
  }

  move(keys: readonly RowKey[], place: TreeListPlace, origin?: TreeListChangeOrigin): Promise<Outcome<T>> {
    return this.applier.refusing(keys[0], async (): Promise<Outcome<T>> => {
      // Rows put into a parent that has not loaded would be taken for all of its children.
      if (place.parentKey !== null && (await this.expander.unloaded()?.load(place.parentKey)) === false)
        return { refusal: {} };
      const nodes = this.topsOf(keys);
      const obstacle = this.obstacleTo(nodes, place);
      if (obstacle) return this.applier.refuse(keys[0], obstacle);
      if (this.areAt(nodes, place)) return { key: keys[0], undo: [] };

      const move = this.describe(nodes, place);
      const newKeys = this.keysAfter(nodes, place);
      const { index } = this.rows.model();
      const undo = inPlacingOrder(index, nodes).map((node): Operation<T> => ({
        type: 'move',
        key: newKeys.get(node)!,
        ...placeOf(index, node),
      }));
      const { refusal } = await this.requests.askMove({ ...move, origin });
      if (refusal) return { refusal };

      this.applier.write((writer) => {
        const parent = this.applier.parentNode(move.parentKey);
        const before = siblingNode(this.rows.model().index, parent, move.beforeKey);
        const movers = this.topsOf(move.keys);
        // New data may have come in meanwhile, and a move is made whole or not at all.
        for (const node of movers) this.rows.writer.checkMove(node, parent);
        for (const node of movers) writer.move(node, parent, before);
      });
      if (!origin) this.applier.steps.next(undo);
      return { key: newKeys.get(nodes[0])!, undo };
    });
  }

  private describe(nodes: readonly NodeId[], place: TreeListPlace): TreeListMove<T> {
    const { index } = this.rows.model();
    return {
      keys: nodes.map((node) => index.keyOf(node)),
      items: index.itemsOf(nodes),
      parentKey: place.parentKey,
      parentItem: this.rows.itemOf(place.parentKey) ?? null,
      beforeKey: keyOrNull(index, this.landingBefore(nodes, place)),
    };
  }

  /** The first sibling from the place on that is not moving itself. */
  private landingBefore(nodes: readonly NodeId[], { parentKey, beforeKey }: TreeListPlace): NodeId {
    const { index } = this.rows.model();
    const moving = new Set(nodes);
    let before = siblingNode(index, this.rows.nodeOf(parentKey), beforeKey);
    while (moving.has(before)) before = index.hierarchy.nextSibling(before);
    return before;
  }

  /** A row that is known by its path gets another key in another parent. Throws if that key is taken. */
  private keysAfter(nodes: readonly NodeId[], { parentKey }: TreeListPlace): Map<NodeId, RowKey> {
    const { index } = this.rows.model();
    const taken = new Set<RowKey>();
    return new Map(
      nodes.map((node) => {
        const id = index.shape.idOf(this.rows.writer.checkMove(node, this.rows.nodeOf(parentKey)));
        const key = sameKey(id, index.shape.idOf(index.items[node])) ? index.keyOf(node) : (id as RowKey);
        if (taken.has(normalKey(key))) throw new RefusedChange('duplicate-id', key);
        taken.add(normalKey(key));
        return [node, key];
      }),
    );
  }
}
