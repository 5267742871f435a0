import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { Validators } from '@angular/forms';
import { isBlank } from 'ngx-treelist/core';
import type { TreeListColumn } from '../model/column';
import { ComponentSlot } from '../shared/component-slot';
import { Icon, ICONS } from '../shared/icon';
import { numberInputMode, openNativePicker } from '../shared/phone-input';
import { TemplateSlot } from '../shared/template-slot';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { widgetsIn } from '../shared/widgets';
import type { EditSession } from './edit-session';
import { describeField } from './editor-fields';
import { errorTexts, rowErrorTexts } from './error-texts';

const PICKERS: Readonly<Record<string, string | undefined>> = {
  date: 'date',
  datetime: 'datetime-local',
  time: 'time',
};
let nextId = 0;

/** One field's editor with its messages, in a cell or in the popup. */
@Component({
  selector: 'tl-cell-editor',
  imports: [Icon, ComponentSlot, TemplateSlot],
  templateUrl: './cell-editor.html',
  host: {
    '[class.tl-checking]': 'isChecking()',
    '(focusin)': 'focused($event)',
    '(focusout)': 'control().markAsTouched()',
    '(keydown.alt.arrowdown)': 'pickByKey()',
    '(keydown.alt.enter)': 'addLine($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CellEditor<T> {
  readonly session = input.required<EditSession<T>>();
  readonly column = input.required<TreeListColumn<T>>();

  /** The id of the field, which a label in the popup points to. */
  readonly fieldId = `tl-field-${nextId++}`;

  private wasFocused = false;
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly messages = injectMessages(editingMessages);
  protected readonly icons = ICONS;
  protected readonly numberInputMode = numberInputMode();
  protected readonly errorsId = `${this.fieldId}-errors`;
  protected readonly control = computed(() => this.session().controlOf(this.column()));
  protected readonly picker = computed(() => PICKERS[this.column().editorKind()]);
  protected readonly text = this.fromForm(() => this.session().textOf(this.column()));
  protected readonly isDisabled = this.fromForm(() => this.control().disabled);
  protected readonly isChecking = this.fromForm(() => this.control().pending);
  protected readonly isChecked = this.fromForm(() => {
    const { value } = this.control();
    return !isBlank(value) && !!(this.column().valueType().magnitude?.(value) ?? value);
  });
  protected readonly chosen = this.fromForm(() => {
    const choice = this.column().choiceType()?.choiceOf(this.control().value);
    return choice ? this.column().choices()!.indexOf(choice) : -1;
  });
  protected readonly isRequired = computed(() => this.control().hasValidator(Validators.required));
  protected readonly context = computed(() => {
    const { form, isNew, start } = this.session();
    return { $implicit: this.control(), form, isNew, item: start.item };
  });

  protected readonly errors = this.fromForm(() => {
    const [session, column, control] = [this.session(), this.column(), this.control()];
    const { mode, columns } = session.start;
    // Half a date is not an error while it is being typed.
    const isDue =
      session.wasSubmitted() || (control.dirty && (control.touched || !control.hasError('unreadable')));
    const own =
      isDue && !session.readers.has(control) ? errorTexts(control.errors, this.messages(), column) : [];
    const speaksForRow =
      session.wasSubmitted() && (mode === 'incell' || (mode === 'inline' && column === columns[0]));
    const hasOwnPlace = (other: TreeListColumn<T>): boolean =>
      mode === 'inline' || (session.isNew && !session.isLeft()) || other === column;
    return speaksForRow ? [...own, ...rowErrorTexts(session, this.messages(), hasOwnPlace)] : own;
  });

  constructor() {
    // Set on the element, so that an editor from the app's own template gets them too.
    afterRenderEffect(() => {
      const state = { hasErrors: this.errors().length > 0, isRequired: this.isRequired() };
      const field = widgetsIn(this.element).at(0);
      if (field)
        describeField(field, {
          ...state,
          id: this.fieldId,
          errorsId: this.errorsId,
          label: this.column().label(),
        });
    });
  }

  protected type(text: string): void {
    this.session().type(this.column(), text);
  }

  protected check(isOn: boolean): void {
    this.session().check(this.column(), isOn);
  }

  protected choose(index: string): void {
    this.session().setValue(this.column(), this.column().choices()?.[+index]?.value ?? null);
  }

  protected openPicker(picker: HTMLInputElement, field: HTMLElement): void {
    const wall = this.column().valueType().magnitude!(this.control().value);
    picker.valueAsNumber = wall - (wall % 60_000);
    field.focus();
    openNativePicker(picker);
  }

  protected pickByKey(): void {
    this.element.querySelector<HTMLElement>('.tl-picker')?.click();
  }

  /**
   * Inserts a line break. Unlike setting the value, `execCommand` can be undone, and works in an app's own editor too.
   */
  protected addLine(event: Event): void {
    if (event.defaultPrevented || !(event.target as Element).matches('textarea')) return;
    event.preventDefault();
    this.element.ownerDocument.execCommand('insertText', false, '\n');
  }

  protected pick(iso: string): void {
    const type = this.column().valueType();
    this.type(iso && type.toInput(iso));
  }

  protected focused({ target, relatedTarget }: FocusEvent): void {
    this.session().column.set(this.column());
    this.session().isLeft.set(false);
    // Focus with no previous element comes from another window or a redraw. The text must not be selected then.
    const isArrival = !this.wasFocused || !!relatedTarget;
    this.wasFocused = true;
    const field = target as HTMLInputElement;
    if (
      !isArrival ||
      !field.matches('input, textarea') ||
      field.closest('.cdk-overlay-pane') !== this.element.closest('.cdk-overlay-pane')
    )
      return;
    const text = field.value;
    field.select();
    // An autocomplete writes its first value a moment later.
    queueMicrotask(() => field.value === text || field.select());
  }

  private fromForm<V>(read: () => V): () => V {
    return computed(() => (this.session().version(), read()));
  }
}
