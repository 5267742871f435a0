import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  linkedSignal,
  model,
  Signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Extensions } from '../../model/extensions';
import { injectFromList } from '../../model/owning-list';
import { injectInputs } from '../../model/tree-list-inputs';
import { Icon } from '../../shared/icon';
import { shortcutOf } from '../../shared/shortcut';
import { findMessages } from '../../shared/texts/find-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TypingPause } from '../../shared/typing-pause';
import { isComposing } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { Finder } from './finder';

/**
 * A text field for the toolbar that goes from one matching row to the next, without hiding any rows.
 *
 * @example
 * ```html
 * <tl-toolbar><tl-find-box /></tl-toolbar>
 * ```
 */
@Component({
  selector: 'tl-find-box',
  imports: [Icon],
  templateUrl: './find-box.html',
  styleUrl: './find-box.css',
  host: { role: 'group', '[attr.aria-label]': 'messages().find', '(keydown)': 'onKeydown($event)' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListFindBox {
  /** The text to find. Setting a new text goes to its first match. */
  readonly text = model('');

  private readonly list = injectFromList(() => {
    inject(Extensions).keys.add((event) => this.handleShortcut(event));
    return { finder: inject(Finder), focus: inject(Focus), inputs: injectInputs() };
  }, [Finder]);
  private readonly field = viewChild.required<ElementRef<HTMLInputElement>>('field');
  private readonly pause = new TypingPause(() => this.apply());

  /** How many rows contain the text. */
  readonly count: Signal<number> = computed(() => this.list()?.finder.count() ?? 0);
  /** The number of the current match, counted from 1. It is 0 if there is no current match. */
  readonly position: Signal<number> = computed(() => this.list()?.finder.position() ?? 0);
  /** The key of the row that is the current match, or null if there is none. */
  readonly currentKey: Signal<RowKey | null> = computed(() => this.list()?.finder.currentKey() ?? null);

  protected readonly messages = injectMessages(findMessages);
  protected readonly typed = linkedSignal(() => this.text() ?? '');
  protected readonly status = computed(() => {
    const list = this.list();
    if (!list?.finder.isActive()) return '';
    const { findPosition, findCount, findNothing } = this.messages();
    const { format } = new Intl.NumberFormat(list.inputs.activeLocale());
    if (!this.count()) return findNothing;
    return this.position()
      ? findPosition(format(this.position()), format(this.count()))
      : findCount(format(this.count()));
  });

  constructor() {
    effect(() => {
      const [list, text] = [this.list(), this.text() ?? ''];
      untracked(() => list?.finder.find(text));
    });
  }

  /** Finds a text at once, and goes to its first match. */
  find(text: string): void {
    this.typed.set(text);
    this.apply();
  }

  /** Goes to the next match, and from the last to the first. */
  next(): void {
    if (!this.apply()) this.list()?.finder.step(1);
  }

  /** Goes to the previous match, and from the first to the last. */
  previous(): void {
    if (!this.apply()) this.list()?.finder.step(-1);
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.pause.restart();
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter' && event.target === this.field().nativeElement) this.stepBy(event);
    else if (event.key === 'Escape') {
      // A dialog around the list would close on the same key.
      event.stopPropagation();
      this.apply();
      this.list()?.focus.focusTabStop();
    } else if (!this.handleShortcut(event)) return;
    event.preventDefault();
  }

  /** Searches for the typed text, and returns whether it has changed. */
  private apply(): boolean {
    this.pause.cancel();
    this.text.set(this.typed());
    return !!this.list()?.finder.find(this.typed());
  }

  private stepBy({ shiftKey }: KeyboardEvent): void {
    if (shiftKey) this.previous();
    else this.next();
  }

  private handleShortcut(event: KeyboardEvent): boolean {
    const isStep = event.key === 'F3' || shortcutOf(event) === 'g';
    if (isStep && this.typed()) this.stepBy(event);
    else if (isStep || (shortcutOf(event) === 'f' && !event.shiftKey)) {
      this.field().nativeElement.focus();
      this.field().nativeElement.select();
    } else return false;
    return true;
  }
}
