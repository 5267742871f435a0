import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Directive,
  inject,
  output,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { NodeId, RowKey, RowRef } from 'ngx-treelist/core';
import { injectRethrowingEmit } from '../../changes/catch-listener-errors';
import { Decision } from '../../changes/decision';
import { refusalFrom } from '../../changes/refusal';
import type { Untyped } from '../../model/column-templates';
import type { TreeListCancellable } from '../../model/command-event';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import type { TreeListRowEvent } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** The event of a row that is about to open. */
export interface TreeListExpandEvent<T> extends TreeListRowEvent<T>, TreeListCancellable {}

/**
 * Lets the app cancel or delay the opening of a row.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="folders" (onExpand)="$event.waitUntil(checkAccess($event.key))" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[onExpand], tl-tree-view[onExpand]' })
export class TreeListExpandEvents<T = Untyped> {
  /** Emits before the pointer, a key or `expand()` opens a row. */
  readonly onExpand = output<TreeListExpandEvent<T>>();

  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);
  private readonly notices = inject(Notices);
  private readonly destroyRef = inject(DestroyRef);
  private readonly rethrowing = injectRethrowingEmit();
  private readonly messages = injectMessages(editingMessages);
  private readonly waiting = signal<readonly RowRef[]>([]);

  constructor() {
    const extensions = inject(Extensions);
    this.expander.openGuards.add((node) => this.blocksOpening(node));
    extensions.rowClasses.add(({ key }) => this.isWaiting(key) && 'tl-opening');
    extensions.bars.add(OpeningStyles);
  }

  private isWaiting(key: RowKey): boolean {
    return this.waiting().some((row) => row.key === key);
  }

  private blocksOpening(node: NodeId): boolean {
    const { index, expansion } = this.rows.tree;
    const key = index.keyOf(node);
    if (expansion.isOpen(node) || !this.expander.hasChildren(node)) return false;
    if (this.isWaiting(key)) return true;
    const decision = new Decision();
    try {
      this.rethrowing(() => this.onExpand.emit(decision.eventFor({ key, item: index.items[node] })));
    } catch (error) {
      decision.refusal ??= refusalFrom(error, this.messages().failed);
    }
    if (decision.refusal || !decision.work.length) return !this.finishDecision(decision, key);
    void this.openAfter(decision, this.rows.identities.of(key));
    return true;
  }

  private async openAfter(decision: Decision, row: RowRef): Promise<void> {
    this.waiting.update((rows) => [...rows, row]);
    try {
      while (decision.work.length && !decision.refusal) await decision.work.shift();
    } catch (error) {
      decision.refusal ??= refusalFrom(error, this.messages().failed);
    }
    this.waiting.update((rows) => rows.filter((other) => other !== row));
    if (this.destroyRef.destroyed || !this.finishDecision(decision, row.key)) return;
    this.expander.set(row.key, true, true);
  }

  /** Shows the reason for a refusal, and says whether the row may open. */
  private finishDecision(decision: Decision, key: RowKey): boolean {
    decision.isClosed = true;
    const text = decision.refusal?.message;
    if (text) this.notices.current.set({ text, key });
    return !decision.refusal;
  }
}

/** Turns the expander of a row that waits into a spinner. */
@Component({
  selector: 'tl-opening-styles',
  template: '',
  styles: `
    .tl-row.tl-opening.tl-opening[aria-expanded] .tl-toggle::before {
      box-sizing: border-box;
      width: 14px;
      height: 14px;
      border: 2px solid var(--_border);
      border-top-color: var(--_accent);
      border-radius: 50%;
      background: none;
      clip-path: none;
    }
    @media (prefers-reduced-motion: no-preference) {
      .tl-opening .tl-toggle::before {
        animation: tl-opening 0.8s linear infinite;
      }
    }
    @keyframes tl-opening {
      to {
        transform: rotate(1turn);
      }
    }
  `,
  host: { hidden: '' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OpeningStyles {}
