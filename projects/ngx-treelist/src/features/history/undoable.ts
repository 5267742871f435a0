import {
  booleanAttribute,
  computed,
  Directive,
  inject,
  input,
  Signal,
  signal,
  WritableSignal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { isBlank, normalKey, readField, RowKey, withField } from 'ngx-treelist/core';
import { Applier } from '../../changes/applier';
import type { Operation } from '../../changes/operation';
import { Operations } from '../../changes/operations';
import { Restorer } from '../../changes/restorer';
import { Commands } from '../../editing/commands/commands';
import type { Untyped } from '../../model/column-templates';
import type { Refusal } from '../../model/command-event';
import { EditGate } from '../../model/edit-gate';
import { Rows } from '../../model/rows';
import { positiveNumber } from '../../shared/input-checks';
import { Notices } from '../../shared/notices';
import { shortcutOf } from '../../shared/shortcut';
import { historyMessages } from '../../shared/texts/history-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { renamed, subjectOf } from './step-keys';

type Direction = 'undo' | 'redo';
type Step<T> = readonly Operation<T>[];

const STEPS_KEPT = 100;
const ICONS = {
  undo: 'M5.5 3L2.5 6l3 3M2.5 6h7.25a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6.25a3.5 3.5 0 0 0 0 7H9',
};
const TEXT_FIELDS = 'tl-cell-editor, textarea, [contenteditable], input:not([type="checkbox"])';

/** Undo and redo. Each is an ordinary change, which raises the usual events with an `origin`. */
@Directive({
  selector: 'tl-tree-list[undoable], tl-tree-view[undoable]',
  exportAs: 'tlUndoable',
  providers: [Operations, Restorer],
  host: { '(keydown)': 'onKey($event)' },
})
export class TreeListUndoable<T = Untyped> {
  /** Whether changes are recorded, and can be undone. */
  readonly undoable = input(true, { transform: booleanAttribute });
  /** How many steps are kept; 100 by default. */
  readonly undoLimit = input(undefined, { transform: positiveNumber('undoLimit') });

  private readonly rows = inject<Rows<T>>(Rows);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly operations = inject<Operations<T>>(Operations);
  private readonly gate = inject(EditGate);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(historyMessages);
  private readonly stacks: Record<Direction, WritableSignal<readonly Step<T>[]>> = {
    undo: signal([]),
    redo: signal([]),
  };
  /** The step that is being made: what is left of it, and what takes back the rest. */
  private running: { left: Step<T>; back: Step<T> } = { left: [], back: [] };
  private queue: Promise<unknown> = Promise.resolve();

  /** Whether there is a step to undo. */
  readonly canUndo: Signal<boolean> = computed(() => this.undoable() && this.stacks.undo().length > 0);
  /** Whether there is a step to redo. */
  readonly canRedo: Signal<boolean> = computed(() => this.undoable() && this.stacks.redo().length > 0);

  constructor() {
    const { steps, renames, resets } = this.applier;
    steps.pipe(takeUntilDestroyed()).subscribe((step) => {
      if (!this.undoable() || !step.length) return;
      this.push('undo', step);
      this.stacks.redo.set([]);
    });
    renames.pipe(takeUntilDestroyed()).subscribe((newKeys) => {
      this.rewrite((step) => step.map((each) => renamed(each, newKeys, (item, id) => this.withId(item, id))));
    });
    resets.pipe(takeUntilDestroyed()).subscribe((keys) => {
      const reset = new Set(keys?.map(normalKey));
      this.rewrite((step) => step.filter((each) => keys && !reset.has(normalKey(subjectOf(each)))));
    });
    const { registry } = inject(Commands);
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

  /** Takes back the last step. Resolves to whether all of it went through; what was refused can be tried again. */
  undo(): Promise<boolean> {
    return this.inTurn('undo');
  }

  /** Makes the last undone step again. */
  redo(): Promise<boolean> {
    return this.inTurn('redo');
  }

  /** Forgets every step, as is due when the list is given unrelated rows. */
  clearHistory(): void {
    this.rewrite(() => []);
  }

  protected onKey(event: KeyboardEvent): void {
    // A text field has an undo of its own.
    if (!this.undoable() || event.defaultPrevented || (event.target as Element).closest(TEXT_FIELDS)) return;
    const letter = shortcutOf(event);
    if (letter !== 'z' && letter !== 'y') return;
    event.preventDefault();
    void this.inTurn(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  /** Keys may come faster than a server answers. */
  private inTurn(direction: Direction): Promise<boolean> {
    const turn = this.queue.then(async () => {
      if (!this.undoable() || !(await this.gate.release())) return false;
      return !!(await this.applier.exclusively(() => this.take(direction)));
    });
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private async take(direction: Direction): Promise<boolean> {
    const step = this.stacks[direction]().at(-1);
    if (!step) return false;
    this.stacks[direction].update((steps) => steps.slice(0, -1));
    const hadFocus = this.focus.hasFocus() && this.focus.isInRowsOrNowhere();
    const running = (this.running = { left: step, back: [] as Step<T> });
    let problem: Refusal | undefined;
    while (running.left.length) {
      const { type } = running.left[0];
      const { undo, refusal, rest } = await this.operations.perform(running.left[0], direction);
      running.back = [...undo, ...running.back];
      running.left = running.left.slice(1);
      problem = refusal ?? problem;
      // A value that has been overtaken is passed over. Any other part may be one that the rest builds on.
      if (!refusal || (!rest && type === 'update')) continue;
      running.left = rest ? [rest, ...running.left] : [];
      break;
    }
    const isWhole = !problem;
    if (problem?.message && !this.notices.current()) this.notices.current.set({ text: problem.message });
    this.push(direction, running.left);
    this.push(direction === 'undo' ? 'redo' : 'undo', running.back);
    this.show(running.back, hadFocus);
    if (isWhole) this.notices.announce(this.messages()[direction === 'undo' ? 'undone' : 'redone']);
    this.running = { left: [], back: [] };
    return isWhole;
  }

  /** A change that the user cannot see would look like none. */
  private show(step: Step<T>, hadFocus: boolean): void {
    const key = step.map(subjectOf).find((each) => each !== null && this.rows.itemOf(each));
    if (key != null) this.focus.reveal(key);
    if (hadFocus && !this.focus.isInToolbar()) this.focus.take();
  }

  private push(direction: Direction, step: Step<T>): void {
    const limit = this.undoLimit() ?? STEPS_KEPT;
    if (step.length) this.stacks[direction].update((steps) => [...steps, step].slice(-limit));
  }

  private rewrite(change: (step: Step<T>) => Step<T>): void {
    for (const stack of Object.values(this.stacks))
      stack.update((steps) => steps.map(change).filter((step) => step.length));
    Object.assign(this.running, { left: change(this.running.left), back: change(this.running.back) });
  }

  private withId(item: T, id: RowKey): T {
    const { idField } = this.rows.fields();
    return isBlank(readField(item, idField)) ? item : withField(item, idField, id);
  }
}
