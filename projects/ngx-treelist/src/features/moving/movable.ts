import { booleanAttribute, computed, Directive, inject, input } from '@angular/core';
import { NodeId, normalKey, RowKey } from 'ngx-treelist/core';
import { Moves } from '../../changes/moves';
import { Operations } from '../../changes/operations';
import { StepQueue } from '../../changes/step-queue';
import { injectCommands } from '../../editing/commands/commands';
import type { Untyped } from '../../model/column-templates';
import type { TreeListPlace } from '../../model/command-event';
import { Extensions } from '../../model/extensions';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { chordOf } from '../../shared/shortcut';
import { movingMessages } from '../../shared/texts/moving-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { WIDGETS } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { DragHandle, DragLabel } from './drag-parts';
import { Mover } from './mover';
import { LAST_AT_TOP, StepName, stepPlace } from './places';
import { RowDrag } from './row-drag';
import { Transfers } from './transfers';

const STEPS: Record<StepName, { chord: string; icon: string }> = {
  moveUp: { chord: 'Alt+ArrowUp', icon: 'M8 13V3M4 7l4-4 4 4' },
  moveDown: { chord: 'Alt+ArrowDown', icon: 'M8 3v10M4 9l4 4 4-4' },
  indent: { chord: 'Alt+Forward', icon: 'M2.5 3h11M8 6.3h5.5M8 9.7h5.5M2.5 13h11M2.5 6l2.5 2-2.5 2' },
  outdent: { chord: 'Alt+Back', icon: 'M2.5 3h11M8 6.3h5.5M8 9.7h5.5M2.5 13h11M5 6L2.5 8 5 10' },
};

/**
 * Lets the user move rows: by dragging, with Alt+Shift and an arrow, or by command.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" parentIdField="parentId" movable (onMove)="save($event)" />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[movable], tl-tree-view[movable]',
  exportAs: 'tlMovable',
  providers: [Mover, RowDrag, Operations, StepQueue, Transfers],
  host: {
    '[class.tl-dragging]': 'isDragging()',
    '[class.tl-drop-last]': 'dropsLast()',
    '(pointerdown)': 'pressed($event)',
    '(dragstart)': 'keepOwnDrag($event)',
  },
})
export class TreeListMovable<T = Untyped> {
  /** Whether the user can move rows. */
  readonly movable = input(true, { transform: booleanAttribute });
  /** A name for a group of lists. The user can drag rows from one of them to another. */
  readonly moveGroup = input<string>();

  private readonly mover = inject<Mover<T>>(Mover);
  private readonly drag = inject<RowDrag<T>>(RowDrag);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly steps = inject(StepQueue);
  private readonly query = inject(Query);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly notices = inject(Notices);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly messages = injectMessages(movingMessages);
  protected readonly isDragging = computed(() => !!this.drag.dragged());
  protected readonly dropsLast = computed(() => this.mover.drop()?.key === null);

  constructor() {
    const { extensions, mover } = this;
    mover.groups.add(this.moveGroup, { when: this.movable });
    extensions.treeCellParts.add(DragHandle, { when: this.movable });
    extensions.bars.add(DragLabel, { when: this.isDragging });
    extensions.rowClasses.add(({ key }) => this.drag.dragged()?.keys.has(normalKey(key)) && 'tl-dragged');
    extensions.rowClasses.add(({ key }) => mover.drop()?.key === key && `tl-drop-${mover.drop()!.kind}`);
    extensions.keys.add((event) => this.onKey(event), { when: this.movable });
    const { registry } = injectCommands();
    for (const name of Object.keys(STEPS) as StepName[]) {
      registry.add({
        name,
        icon: STEPS[name].icon,
        label: () => this.messages()[name],
        run: (key) => this.step(name, key ?? this.focus.activeKey()),
        isEnabled: (key) => this.movable() && this.canStep(name, key ?? this.focus.activeKey()),
      });
    }
  }

  /**
   * Moves rows to another list, as a drop there would. By default they go last at its top level. Resolves to whether
   * that was done.
   */
  transferRows(
    keys: readonly RowKey[],
    target: TreeListMovable<T>,
    place: Partial<TreeListPlace> = {},
  ): Promise<boolean> {
    return target.mover.moveHere({ from: this.mover, keys }, { ...LAST_AT_TOP, ...place });
  }

  protected pressed(down: PointerEvent): void {
    const target = down.target as Element;
    const { row } = this.focus.locate(target);
    if (!row || !this.movable() || !this.moves.isMovable(row.node)) return;
    // Elsewhere in a row a finger scrolls, and in a list with cell ranges a mouse selects.
    const needsHandle = down.pointerType !== 'mouse' || this.extensions.takesRowDrags.all().length > 0;
    const isOnControl = target.closest(`:is(${WIDGETS}, .tl-edited):not(a)`);
    if (target.closest('tl-drag-handle') || !(needsHandle || isOnControl)) this.drag.start(down, row.key);
  }

  /** The browser would drag a row's link or image in place of the row. */
  protected keepOwnDrag(event: DragEvent): void {
    const isInRow = event.target instanceof Element && event.target.closest('.tl-row:not(.tl-edited)');
    if (this.movable() && isInRow) event.preventDefault();
  }

  private onKey(event: KeyboardEvent): boolean {
    const name = (Object.keys(STEPS) as StepName[]).find((each) => STEPS[each].chord === chordOf(event));
    const { key } = this.focus.stop();
    if (!name || !event.shiftKey || key === null) return false;
    if (this.isBlockedBySort(name)) this.notices.current.set({ text: this.messages().orderIsSorted });
    else void this.step(name, key);
    return true;
  }

  private isBlockedBySort(name: StepName): boolean {
    return name.startsWith('move') && !!this.query.sort()?.length;
  }

  private canStep(name: StepName, key: RowKey | null): boolean {
    const nodes = this.siblingsToMove(key);
    const place = nodes.length && !this.isBlockedBySort(name) && stepPlace(this.rows.model(), nodes, name);
    return !!place && !this.moves.reasonToRefuse(nodes, place);
  }

  /** The move is queued, since its target depends on where the previous move has put the rows. */
  private async step(name: StepName, key: RowKey | null): Promise<void> {
    const row = this.rows.identities.of(key);
    await this.steps.run(async () => {
      const nodes = this.siblingsToMove(row?.key ?? null);
      const model = this.rows.model();
      const place = nodes.length && stepPlace(model, nodes, name);
      if (place)
        await this.mover.moveHere(
          { from: this.mover, keys: nodes.map((node) => model.index.keyOf(node)) },
          place,
        );
    });
  }

  /** Returns the rows that move together. Only siblings can, since other rows would have different targets. */
  private siblingsToMove(key: RowKey | null): NodeId[] {
    const nodes = key === null ? [] : this.mover.rowsWith(key);
    const { index } = this.rows.model();
    const own = nodes.find((node) => index.hierarchy.contains(node, this.rows.nodeOf(key)));
    return nodes.filter((node) => own && index.parentOf(node) === index.parentOf(own));
  }
}
