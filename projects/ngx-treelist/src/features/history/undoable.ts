import { booleanAttribute, computed, Directive, DOCUMENT, inject, input, Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { Operation } from '../../changes/inverse';
import { Operations } from '../../changes/operations';
import { Pipeline } from '../../changes/pipeline';
import { StepQueue } from '../../changes/step-queue';
import { injectCommands } from '../../editing/commands/commands';
import type { Untyped } from '../../model/column-templates';
import { EditGate } from '../../model/edit-gate';
import { Rows } from '../../model/rows';
import { positiveNumber } from '../../shared/input-checks';
import { Notices } from '../../shared/notices';
import { shortcutOf } from '../../shared/shortcut';
import { historyMessages } from '../../shared/texts/history-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { UserActivity, watchUserActivity } from '../../shared/user-activity';
import { TEXT_FIELDS } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { Direction, HistoryStep, StepStacks } from './step-stacks';

const DEFAULT_UNDO_LIMIT = 100;
const ICONS = {
  undo: 'M5.5 3L2.5 6l3 3M2.5 6h7.25a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6.25a3.5 3.5 0 0 0 0 7H9',
};

/**
 * Lets the user undo and redo changes. An undo or a redo raises the usual edit events, with `origin` set.
 *
 * @example
 * ```html
 * <tl-tree-list #history="tlUndoable" [(data)]="tasks" editMode="incell" undoable />
 * <button type="button" [disabled]="!history.canUndo()" (click)="history.undo()">Undo</button>
 * ```
 */
@Directive({
  selector: 'tl-tree-list[undoable], tl-tree-view[undoable]',
  exportAs: 'tlUndoable',
  providers: [Operations, StepQueue],
  host: { '(keydown)': 'onKey($event)' },
})
export class TreeListUndoable<T = Untyped> {
  /** Whether changes are recorded, and can be undone. */
  readonly undoable = input(true, { transform: booleanAttribute });
  /** How many steps are kept. The default is 100. */
  readonly undoLimit = input(undefined, { transform: positiveNumber('undoLimit') });

  private readonly rows = inject<Rows<T>>(Rows);
  private readonly queue = inject(StepQueue);
  private readonly document = inject(DOCUMENT);
  private readonly operations = inject<Operations<T>>(Operations);
  private readonly gate = inject(EditGate);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(historyMessages);
  private readonly stacks = new StepStacks<T>(() => this.undoLimit() ?? DEFAULT_UNDO_LIMIT);
  /** The steps that an undo or a redo has already claimed, even if they then failed. */
  private readonly claimedSteps = new WeakSet<HistoryStep<T>>();

  /** Whether there is a step to undo. */
  readonly canUndo: Signal<boolean> = computed(() => this.undoable() && this.stacks.has('undo'));
  /** Whether there is a step to redo. */
  readonly canRedo: Signal<boolean> = computed(() => this.undoable() && this.stacks.has('redo'));

  constructor() {
    const { steps, unstaged } = inject<Pipeline<T>>(Pipeline);
    steps.pipe(takeUntilDestroyed()).subscribe((result) => this.undoable() && this.stacks.record(result));
    unstaged.pipe(takeUntilDestroyed()).subscribe((rows) => {
      for (const step of [...this.stacks.all('undo'), ...this.stacks.all('redo')])
        step.operations &&= step.operations.filter(({ row }) => rows && !rows.includes(row));
      this.stacks.rewrite((all) => all);
    });
    const { registry } = injectCommands();
    for (const name of ['undo', 'redo'] as const) {
      registry.add({
        name,
        icon: ICONS[name],
        label: () => this.messages()[name],
        run: () => this[name](),
        isEnabled: name === 'undo' ? this.canUndo : this.canRedo,
      });
    }
  }

  /** Undoes the last step, and resolves to whether all of it was undone. A part that was refused can be tried again. */
  undo(): Promise<boolean> {
    return this.enqueue('undo');
  }

  /** Redoes the last undone step, and resolves to whether all of it was redone. */
  redo(): Promise<boolean> {
    return this.enqueue('redo');
  }

  /** Forgets every step. Call it when you bind unrelated rows. */
  clearHistory(): void {
    this.stacks.rewrite(() => []);
  }

  protected onKey(event: KeyboardEvent): void {
    // A text field has an undo of its own.
    if (!this.undoable() || event.defaultPrevented || (event.target as Element).closest(TEXT_FIELDS)) return;
    const letter = shortcutOf(event);
    if (letter !== 'z' && letter !== 'y') return;
    event.preventDefault();
    void this.enqueue(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  /**
   * The user may press keys faster than the server replies. Each press applies to the steps that existed at that
   * moment.
   */
  private async enqueue(direction: Direction): Promise<boolean> {
    if (!this.undoable() || !(await this.gate.release())) return false;
    const [serial, unanswered] = [
      this.stacks.nextSerial(),
      this.stacks.all(direction).filter(({ operations }) => !operations),
    ];
    const user = watchUserActivity(this.document);
    const turn = this.queue.run(async () => {
      const steps = [...this.stacks.all(direction), ...unanswered].filter(
        (step) => step.serial < serial && !this.claimedSteps.has(step),
      );
      const step = steps.sort((a, b) => a.serial - b.serial).at(-1);
      if (!step) return false;
      this.claimedSteps.add(step);
      await step.ready;
      return this.runStep(step, direction, serial, user);
    });
    return turn.finally(user.stop);
  }

  private async runStep(
    step: HistoryStep<T>,
    direction: Direction,
    serial: number,
    user: UserActivity,
  ): Promise<boolean> {
    // The step failed, or a new change has dropped it. The user did not mean to undo the one before it.
    if (!this.stacks.all(direction).includes(step)) return false;
    this.stacks.remove(step);
    this.notices.current.set(null);
    const hadFocus = this.focus.hasFocus() && this.focus.isInRowsOrNowhere();
    const { undo, refusal, rest } = await this.operations.run(step.operations!, direction);
    if (refusal?.message && !this.notices.current()) this.notices.current.set({ text: refusal.message });
    this.stacks.push(direction, { serial: step.serial, operations: rest });
    this.stacks.push(direction === 'undo' ? 'redo' : 'undo', { serial, operations: undo });
    if (!user.hasActed()) this.revealChange(undo, hadFocus);
    if (!refusal) this.notices.announce(this.messages()[direction === 'undo' ? 'undone' : 'redone']);
    return !refusal;
  }

  /** Reveals the changed row, since the user would otherwise think that nothing happened. */
  private revealChange(operations: readonly Operation<T>[], hadFocus: boolean): void {
    const shown = operations.find(({ row, list }) => !list && this.rows.itemOf(row.key));
    if (shown) this.focus.reveal(shown.row.key);
    if (hadFocus && !this.focus.isInToolbar()) this.focus.focusTabStop();
  }
}
