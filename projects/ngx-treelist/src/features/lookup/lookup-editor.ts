import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Choice, sameKey } from 'ngx-treelist/core';
import type { EditSession } from '../../editing/edit-session';
import { InputBuffer } from '../../editing/input-buffer';
import type { TreeListColumn } from '../../model/column';
import { Icon, ICONS } from '../../shared/icon';
import { Notices } from '../../shared/notices';
import { editingMessages } from '../../shared/texts/editing-messages';
import { lookupMessages } from '../../shared/texts/lookup-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { isComposing } from '../../shared/widgets';
import { LookupSource, optionLabelled, valuesIn } from './lookup-source';
import { OptionSearch } from './option-search';
import { readOnSave } from './read-on-save';

const MAX_LISTED_OPTIONS = 100;
const STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
};

let nextId = 0;

/** An ARIA combobox. Text that matches no option stays in the field, and makes its control invalid. */
@Component({
  selector: 'tl-lookup-editor',
  imports: [CdkConnectedOverlay, Icon],
  templateUrl: './lookup-editor.html',
  styleUrl: './lookup-editor.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LookupEditor<T> {
  readonly session = input.required<EditSession<T>>();
  readonly column = input.required<TreeListColumn<T>>();

  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly notices = inject(Notices);
  private readonly heldInput = new InputBuffer(this.element);
  private readonly listbox = viewChild<ElementRef<HTMLElement>>('listbox');
  protected readonly messages = injectMessages({ ...editingMessages, ...lookupMessages });
  protected readonly icons = ICONS;
  protected readonly id = `tl-lookup-${nextId++}`;

  protected readonly source = computed(() => this.column().lookups.last() as LookupSource<T>);
  protected readonly search = new OptionSearch<T>();
  protected readonly isOpen = signal(false);
  /** The option that Enter would take, or -1. */
  protected readonly active = signal(-1);
  protected readonly options = computed(() => this.search.options().slice(0, MAX_LISTED_OPTIONS));

  private readonly control = computed(
    () => (this.session().version(), this.session().controlOf(this.column())),
    {
      equal: () => false,
    },
  );
  private readonly typed = computed(() => this.session().enteredIn(this.control())?.text);
  protected readonly values = computed(() => valuesIn(this.control().value));
  protected readonly isDisabled = computed(() => this.control().disabled);
  protected readonly text = computed(
    () => this.typed() ?? (this.source().isMultiple() ? '' : this.column().textOf(this.control().value)),
  );
  protected readonly note = computed(() => {
    const { lookupSearching, lookupFailed, lookupNoOptions, lookupMore } = this.messages();
    const count = this.search.options().length;
    const done = count > MAX_LISTED_OPTIONS ? lookupMore : count ? '' : lookupNoOptions;
    return { searching: lookupSearching, failed: lookupFailed, done }[this.search.status()];
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.search.stop());
    afterRenderEffect(() => {
      const list = this.listbox()?.nativeElement;
      const option = list?.children[this.active()] as HTMLElement | undefined;
      if (!list || !option) return;
      // Not `scrollIntoView`, which would scroll the rows too.
      const lowest = option.offsetTop + option.offsetHeight - list.clientHeight;
      list.scrollTop = Math.min(option.offsetTop, Math.max(list.scrollTop, lowest));
    });
  }

  protected isChosen({ value }: Choice): boolean {
    return this.values().some((each) => sameKey(each, value));
  }

  protected type(text: string): void {
    const value = this.source().isMultiple() ? this.control().value : null;
    const [session, column, source] = [this.session(), this.column(), this.source()];
    session.enter(column, { text, value, unreadable: !!text.trim() });
    if (text.trim()) readOnSave(session, column, source, () => this.search.stop());
    this.open();
  }

  protected toggle(): void {
    if (this.isOpen()) this.close();
    else this.open();
  }

  protected open(): void {
    const text = this.typed() ?? '';
    this.isOpen.set(true);
    this.active.set(-1);
    this.search.start(this.source(), text, this.session().draft(), () => {
      const exact = optionLabelled(text, this.search.options());
      if (text.trim() && this.typed() === text && !this.source().isMultiple())
        this.session().enter(this.column(), { text, value: exact?.value ?? null, unreadable: !exact });
      const wanted = (option: Choice): boolean =>
        text.trim() ? !exact || option === exact : !this.source().isMultiple() && this.isChosen(option);
      this.active.set(this.options().findIndex(wanted));
      if (this.isOpen())
        this.notices.announce(this.note() || this.messages().lookupCount(this.options().length));
    });
  }

  /** The search keeps running, since its reply may show that the typed text is an option. */
  protected close(): void {
    this.isOpen.set(false);
  }

  protected pick(option: Choice): void {
    if (!this.source().isMultiple()) this.session().setValue(this.column(), option.value);
    else if (this.isChosen(option) && !this.typed()) this.remove(option.value);
    else
      this.setValues(
        [...this.values().filter((each) => !sameKey(each, option.value)), option.value],
        this.messages().lookupAdded(option.label),
      );
    this.search.stop();
    this.close();
  }

  protected remove(value: unknown): void {
    const rest = this.values().filter((each) => !sameKey(each, value));
    this.setValues(rest, this.messages().lookupRemoved(this.column().textOf(value)));
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (!isComposing(event) && (this.heldInput.hold(event) || this.handleKey(event))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  private setValues(values: readonly unknown[], announcement: string): void {
    this.session().setValue(this.column(), values);
    this.notices.announce(announcement);
  }

  private handleKey(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    if (key === 'Enter' || key === 'Tab') return this.handleEnterOrTab(event);
    if (key === 'Backspace' && this.source().isMultiple() && !this.text() && this.values().length)
      this.remove(this.values().at(-1));
    else if (this.isOpen() && (key === 'Escape' || (altKey && key === 'ArrowUp'))) this.close();
    else if (this.isOpen() && STEPS[key])
      this.active.update((at) => Math.min(this.options().length - 1, Math.max(0, at + STEPS[key]!)));
    else if (key === 'ArrowDown') this.open();
    else return false;
    return true;
  }

  private handleEnterOrTab(event: KeyboardEvent): boolean {
    const isTyped = !!this.typed()?.trim();
    if (isTyped && this.search.status() === 'failed' && event.key === 'Enter') this.open();
    if (isTyped && this.search.status() === 'searching') {
      // Someone who types faster than the server answers gets the same result as someone who waits.
      this.heldInput.holdDuring(this.search.searchNow());
      return this.heldInput.hold(event);
    }
    const isMultiple = this.source().isMultiple();
    const option =
      this.isOpen() && (isTyped || !isMultiple || event.key === 'Enter') && this.options()[this.active()];
    if (option) this.pick(option);
    else this.close();
    // The list reads `aria-expanded` to decide whether to handle the key, so it must be up to date.
    this.changeDetector.detectChanges();
    // In a cell, Enter picks and saves. In a form, or with multiple values, it only picks.
    return !!option && event.key === 'Enter' && (isMultiple || this.session().start.mode !== 'incell');
  }
}
