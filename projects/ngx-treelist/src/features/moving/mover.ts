import { DOCUMENT, ElementRef, inject, Injectable, signal } from '@angular/core';
import { NodeId, RowKey, sameKey } from 'ngx-treelist/core';
import { Moves } from '../../changes/moves';
import { ColumnLayout } from '../../model/column-layout';
import { TreeListPlace } from '../../model/command-event';
import { EditGate } from '../../model/edit-gate';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { Registry } from '../../shared/registry';
import { closestAt } from '../../shared/screen';
import { movingMessages } from '../../shared/texts/moving-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { watchUserActivity } from '../../shared/user-activity';
import { rowAt } from '../../viewport/edge-scroll';
import { Focus } from '../../viewport/focus';
import { Viewport } from '../../viewport/viewport';
import { TreeListSelection } from '../selection/selection';
import { DropKind, dropKindsAt, dropPlace, LAST_AT_TOP } from './places';
import { Transfers } from './transfers';

/** The rows that are being moved, and the list that they come from. */
export interface MovedRows<T> {
  readonly from: Mover<T>;
  readonly keys: readonly RowKey[];
}

export interface Drop {
  /** The row that shows where the drop goes; null below the last row. */
  readonly key: RowKey | null;
  readonly kind: DropKind;
  readonly place: TreeListPlace;
  /** For a drop on another group, in place of a move. */
  readonly regroup?: () => Promise<unknown>;
}

const movers = new WeakMap<Element, Mover<never>>();

/** Handles one list's part in a move by the user: which rows move, where they can be dropped, and the drop itself. */
@Injectable()
export class Mover<T> {
  readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly query = inject(Query);
  private readonly focus = inject(Focus);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly transfers = inject<Transfers<T>>(Transfers);
  private readonly document = inject(DOCUMENT);
  private readonly selection = inject(TreeListSelection, { optional: true, self: true });
  private readonly messages = injectMessages(movingMessages);

  /** The name of the lists that take each other's rows. */
  readonly groups = new Registry<() => string | undefined>();
  /** Where the rows that are dragged over this list would land. */
  readonly drop = signal<Drop | null>(null, { equal: (a, b) => a?.key === b?.key && a?.kind === b?.kind });

  constructor() {
    movers.set(inject(ElementRef).nativeElement, this as never);
  }

  /** The list at a point of the screen, if it takes this one's rows. */
  targetAt(x: number, y: number): Mover<T> | undefined {
    const root = closestAt(this.document, x, y, '.tl-root');
    const other = root ? (movers.get(root) as Mover<T> | undefined) : undefined;
    const group = this.groups.last()?.();
    return other === this || (!!group && other?.groups.last()?.() === group) ? other : undefined;
  }

  /** A selected row takes the other selected rows in view along. They come in the order in which they show. */
  rowsWith(key: RowKey): NodeId[] {
    const selected = this.selection?.selectedKeys() ?? [];
    const { visible } = this.rows.model();
    return this.moves
      .outermostOf(selected.some((other) => sameKey(other, key)) ? selected : [key])
      .map((node) => ({ node, at: visible.indexOf(node) }))
      .filter(({ at }) => at >= 0)
      .sort((a, b) => a.at - b.at)
      .map(({ node }) => node);
  }

  has(key: RowKey): boolean {
    return !!this.rows.itemOf(key);
  }

  nameOf(keys: readonly RowKey[]): string {
    const name = this.layout.nameOf(this.rows.itemOf(keys[0])!);
    return keys.length > 1 ? this.messages().andMore(name, keys.length - 1) : name;
  }

  /** What a drop at this height on the screen would do. Null if it would be refused. */
  dropAt(moved: MovedRows<T>, clientY: number): Drop | null {
    const { index, fraction } = rowAt(this.viewport, clientY);
    const row = this.listedRows.at(index);
    if (row?.isPlaceholder && !row.isGroup) return null;
    if (!row)
      return this.accepts(moved, LAST_AT_TOP) ? { key: null, kind: 'after', place: LAST_AT_TOP } : null;
    // While the list is sorted, the user cannot choose a position among siblings.
    const isSortedChild = !!this.query.sort()?.length && this.rows.parentKeyOf(row.key) !== null;
    for (const kind of row.isGroup || isSortedChild ? (['into'] as const) : dropKindsAt(fraction)) {
      const place = row.isGroup ? LAST_AT_TOP : dropPlace(this.rows.model(), row, kind);
      const regroup =
        place.parentKey === null && moved.from === this
          ? this.extensions.grouping.last()?.regrouping(moved.keys, row)
          : undefined;
      if (regroup || (regroup === undefined && this.accepts(moved, place)))
        return { key: row.key, kind, place, regroup };
    }
    return null;
  }

  openRow(key: RowKey): void {
    if (this.expander.hasChildren(this.rows.nodeOf(key))) this.expander.set(key, true);
  }

  /** Moves or takes over the rows, and follows them with the focus. */
  async moveHere({ from, keys }: MovedRows<T>, place: TreeListPlace): Promise<boolean> {
    if (!(await from.gate.release()) || !(await this.gate.release())) return false;
    if (!keys.length || keys.some((key) => !from.has(key))) return false;
    const name = from.nameOf(keys);
    const hadFocus = from.focus.hasFocus() && !from.focus.isInToolbar();
    const user = watchUserActivity(this.document);
    const own = this.rows.identities.of(keys[0]);
    const row =
      from === this
        ? !(await this.moves.move(keys, place)).refusal && own
        : await this.transfers.receive(from.transfers, keys, place);
    user.stop();
    if (!row) return false;

    const { key } = row;
    const isInRows = from.focus.isInRowsOrNowhere() || this.focus.isInRowsOrNowhere();
    // If the user has moved on during a slow save, the focus stays where they put it.
    if (!user.hasActed() && this.focus.reveal(key) && hadFocus && isInRows) this.focus.focusTabStop();
    const parent = this.rows.itemOf(place.parentKey);
    const position = (this.listedRows.at(this.listedRows.indexOf(key))?.position ?? 0) + 1;
    this.notices.announce(
      this.messages().movedTo(name, position, parent ? this.layout.nameOf(parent) : null),
    );
    return true;
  }

  private accepts({ from, keys }: MovedRows<T>, place: TreeListPlace): boolean {
    if (from !== this) return this.transfers.accepts(from.transfers, keys, place);
    const nodes = keys.map((key) => this.rows.nodeOf(key));
    const staysSorted =
      !!this.query.sort()?.length && keys.every((key) => this.rows.parentKeyOf(key) === place.parentKey);
    return !staysSorted && !this.moves.reasonToRefuse(nodes, place);
  }
}
