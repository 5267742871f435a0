import { ElementRef, inject, Injectable, signal } from '@angular/core';
import { NodeId, RowKey, sameKey } from 'ngx-treelist/core';
import { Applier } from '../../changes/applier';
import { Moves } from '../../changes/moves';
import { branchRows, Operation } from '../../changes/operation';
import { Operations } from '../../changes/operations';
import { ColumnLayout } from '../../model/column-layout';
import { TreeListMove, TreeListPlace } from '../../model/command-event';
import { EditGate } from '../../model/edit-gate';
import { Expander } from '../../model/expander';
import { Listing } from '../../model/listing';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { editingMessages } from '../../shared/texts/editing-messages';
import { movingMessages } from '../../shared/texts/moving-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { rowAt } from '../../viewport/edge-scroll';
import { Focus } from '../../viewport/focus';
import { Viewport } from '../../viewport/viewport';
import { TreeListSelection } from '../selection/selection';
import { DropKind, dropKindsAt, dropPlace, LAST_AT_TOP } from './places';

/** Rows on their way from a list. */
export interface Cargo<T> {
  readonly from: Mover<T>;
  readonly keys: readonly RowKey[];
}

export interface Drop {
  /** The row that shows where the drop goes; null below the last row. */
  readonly key: RowKey | null;
  readonly kind: DropKind;
  readonly place: TreeListPlace;
}

const movers = new WeakMap<Element, Mover<never>>();

/** One list's side of a move by the user: which rows go, where they can land, and the landing. */
@Injectable()
export class Mover<T> {
  readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listing = inject<Listing<T>>(Listing);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly query = inject(Query);
  private readonly focus = inject(Focus);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly operations = inject<Operations<T>>(Operations);
  private readonly selection = inject(TreeListSelection, { optional: true, self: true });
  private readonly messages = injectMessages({ ...editingMessages, ...movingMessages });

  /** The directive sets it. */
  group: () => string | undefined = () => undefined;
  /** Where the rows that are dragged over this list would land. */
  readonly drop = signal<Drop | null>(null, { equal: (a, b) => a?.key === b?.key && a?.kind === b?.kind });

  constructor() {
    movers.set(inject(ElementRef).nativeElement, this as never);
  }

  /** The list at a point of the screen, if it takes this one's rows. */
  targetAt(x: number, y: number): Mover<T> | undefined {
    const root = this.viewport.element?.ownerDocument.elementFromPoint(x, y)?.closest('.tl-root');
    const other = root ? (movers.get(root) as Mover<T> | undefined) : undefined;
    return other === this || (!!this.group() && other?.group() === this.group()) ? other : undefined;
  }

  /** A selected row takes the other selected rows in view along. They come in the order in which they show. */
  rowsWith(key: RowKey): NodeId[] {
    const selected = this.selection?.selectedKeys() ?? [];
    const { visible } = this.rows.model();
    return this.moves
      .topsOf(selected.some((other) => sameKey(other, key)) ? selected : [key])
      .map((node) => ({ node, at: visible.indexOf(node) }))
      .filter(({ at }) => at >= 0)
      .sort((a, b) => a.at - b.at)
      .map(({ node }) => node);
  }

  nameOf(keys: readonly RowKey[]): string {
    const name = this.layout.nameOf(this.rows.itemOf(keys[0])!);
    return keys.length > 1 ? this.messages().andMore(name, keys.length - 1) : name;
  }

  /** What a drop at this height on the screen would do. Null if it would be refused. */
  dropAt(cargo: Cargo<T>, clientY: number): Drop | null {
    const { index, fraction } = rowAt(this.viewport, clientY);
    const row = this.listing.at(index);
    if (row?.isPlaceholder) return null;
    // Under a sort a row has no place among its siblings to choose.
    const kinds = this.query.sort()?.length && row?.level !== 0 ? (['into'] as const) : dropKindsAt(fraction);
    const drops: Drop[] = row
      ? kinds.map((kind) => ({ key: row.key, kind, place: dropPlace(this.rows.model(), row, kind) }))
      : [{ key: null, kind: 'after', place: LAST_AT_TOP }];
    return drops.find(({ place }) => this.takes(cargo, place)) ?? null;
  }

  openRow(key: RowKey): void {
    if (this.expander.hasChildren(this.rows.nodeOf(key))) this.expander.set(key, true);
  }

  /** Moves or takes over the rows, and follows them with the focus. */
  async land({ from, keys }: Cargo<T>, place: TreeListPlace): Promise<boolean> {
    if (!(await from.gate.release()) || !(await this.gate.release())) return false;
    if (!keys.length || keys.some((key) => !from.rows.itemOf(key))) return false;
    const name = from.nameOf(keys);
    const hadFocus = from.focus.hasFocus() && !from.focus.isInToolbar();
    const key =
      from === this
        ? await this.moveOwn(keys, place)
        : await this.applier.exclusively(() => this.takeOver({ from, keys }, place));
    if (key === undefined) return false;

    if (
      this.focus.reveal(key) &&
      hadFocus &&
      (from.focus.isInRowsOrNowhere() || this.focus.isInRowsOrNowhere())
    )
      this.focus.take();
    const parent = this.rows.itemOf(place.parentKey);
    const position = (this.listing.at(this.listing.indexOf(key))?.position ?? 0) + 1;
    this.notices.announce(
      this.messages().movedTo(name, position, parent ? this.layout.nameOf(parent) : null),
    );
    return true;
  }

  private takes({ from, keys }: Cargo<T>, place: TreeListPlace): boolean {
    // A batch may be discarded, and by then the other list has deleted the rows.
    if (from !== this)
      return !this.applier.staging() && this.moves.accepts(this.arrival({ from, keys }, place));
    const nodes = keys.map((key) => this.rows.nodeOf(key));
    const staysSorted =
      !!this.query.sort()?.length && keys.every((key) => this.rows.parentKeyOf(key) === place.parentKey);
    return !staysSorted && !this.moves.obstacleTo(nodes, place);
  }

  private arrival({ from, keys }: Cargo<T>, place: TreeListPlace): TreeListMove<T> {
    const items = keys.map((key) => from.rows.itemOf(key)!);
    return {
      ...place,
      keys,
      items,
      parentItem: this.rows.itemOf(place.parentKey) ?? null,
      origin: 'transfer',
    };
  }

  private async moveOwn(keys: readonly RowKey[], place: TreeListPlace): Promise<RowKey | undefined> {
    const outcome = await this.moves.move(keys, place);
    return outcome.refusal ? undefined : outcome.key;
  }

  /** Each branch is created here before it is deleted there, so a failure between the two loses no row. */
  private async takeOver({ from, keys }: Cargo<T>, place: TreeListPlace): Promise<RowKey | undefined> {
    const nodes = from.moves.topsOf(keys);
    const obstacle = !nodes.every((node) => from.holdsWhole(node))
      ? this.messages().branchNotWhole
      : !(nodes.every((node) => from.moves.isMovable(node)) && this.takes({ from, keys }, place)) &&
        this.messages().cannotMove;
    if (obstacle) return void this.applier.refuse(keys[0], obstacle);
    const { index } = from.rows.model();
    const branches = nodes.map((node) => branchRows(index, node));

    let step: readonly Operation<T>[] = [];
    let first: RowKey | undefined;
    for (const [top, ...below] of branches) {
      const rows = [{ ...top, ...place }, ...below].map((row) => ({ ...row, isFiller: false }));
      const created = await this.operations.perform({ type: 'restore', rows }, 'transfer');
      const removal = {
        type: 'elsewhere',
        list: from.operations,
        operation: { type: 'delete', key: top.key },
      } as const;
      const removed = created.refusal ? created : await this.operations.perform(removal, 'transfer');
      if (removed.refusal) {
        const notice = this.notices.current();
        for (const operation of created.undo) await this.operations.perform(operation, 'transfer');
        if (notice) this.notices.current.set(notice);
        break;
      }
      step = [...removed.undo, ...created.undo, ...step];
      first ??= created.undo.find((operation) => operation.type === 'delete')?.key;
    }
    this.applier.steps.next(step);
    return first;
  }

  /** Deleting a branch of which only a part was handed over would lose the rest. */
  private holdsWhole(top: NodeId): boolean {
    const { index } = this.rows.model();
    const branch = index.hierarchy.subtree(top);
    const remote = this.rows.remote();
    if (remote) return remote.descendantCountOf(index.keyOf(top)) === branch.length - 1;
    return !branch.some((node) => !index.hierarchy.childCount(node) && this.expander.hasChildren(node));
  }
}
