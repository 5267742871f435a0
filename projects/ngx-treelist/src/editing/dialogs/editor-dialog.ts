import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Validators } from '@angular/forms';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { TemplateSlot } from '../../shared/template-slot';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { isComposing, widgetsIn } from '../../shared/widgets';
import { CellEditor } from '../cell-editor';
import { MATERIAL_PICKERS } from '../custom/date-picker';
import { isSaveKey } from '../edit-keys';
import type { EditSession } from '../edit-session';
import { isForOpenList } from '../editor-fields';
import { rowErrorTexts } from '../error-texts';
import { OpenEdit } from '../open-edit';
import { Dialogs } from './dialogs';

@Component({
  selector: 'tl-editor-dialog',
  imports: [CellEditor, TemplateSlot],
  templateUrl: './editor-dialog.html',
  styleUrl: './dialog.css',
  host: {
    class: 'tl-dialog',
    '(keydown)': 'onKeydown($event)',
    '[attr.aria-busy]': 'session.isSaving() || null',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorDialog<T> {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly rows = inject<Rows<T>>(Rows);
  protected readonly session = inject<EditSession<T>>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
  protected readonly dialogs = inject(Dialogs);
  protected readonly openEdit = inject(OpenEdit);
  protected readonly notices = inject(Notices);
  protected readonly settings = injectInputs<T>().popup;
  protected readonly messages = injectMessages({ ...dialogMessages, ...editingMessages });
  protected readonly context = {
    $implicit: this.session.form,
    item: this.session.start.item,
    isNew: this.session.isNew,
  };

  protected readonly title = computed(() => {
    const { title } = this.settings();
    const { isNew, start } = this.session;
    if (title) return typeof title === 'function' ? title(start.item, isNew) : title;
    if (!isNew) return this.messages().editTitle(this.layout.nameOf(start.item));
    const parent = this.rows.itemOf(this.session.parentKey);
    return parent ? this.messages().addChildTitle(this.layout.nameOf(parent)) : this.messages().newRow;
  });

  protected readonly summary = computed(() => {
    this.session.version();
    return this.session.wasSubmitted() ? rowErrorTexts(this.session, this.messages(), () => false) : [];
  });

  constructor() {
    // For keys on the dialog's frame. While an editor's own overlay is open, the CDK sends none here.
    this.dialog.keydownEvents.pipe(takeUntilDestroyed()).subscribe((event) => this.onKeydown(event));
    this.dialogs.errorFocusRequests.pipe(takeUntilDestroyed()).subscribe(() => this.focusFirstError());
    afterNextRender(() => {
      const names = [...this.element.querySelectorAll(MATERIAL_PICKERS)].map((input) =>
        input.getAttribute('formControlName'),
      );
      for (const column of this.session.start.columns)
        if (names.includes(column.field().split('.').at(-1)!)) this.session.showAsDate(column);
    });
  }

  protected isRequired(column: TreeListColumn<T>): boolean {
    return this.session.controlOf(column).hasValidator(Validators.required);
  }

  protected onKeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (target.closest('.tl-dialog .cdk-overlay-pane')) return;
    if (isComposing(event) || event.defaultPrevented || isForOpenList(event)) return;
    // A form has room for a text area to take Enter as a new line.
    const saves = isSaveKey(event) && (!target.matches('textarea') || event.ctrlKey || event.metaKey);
    if (!saves && event.key !== 'Escape') return;
    event.preventDefault();
    void (saves ? this.openEdit.save() : this.openEdit.dismiss());
  }

  private focusFirstError(): void {
    this.changeDetector.detectChanges();
    const invalid = [...this.element.querySelectorAll<HTMLElement>('tl-cell-editor, .ng-invalid')].find(
      (each) =>
        each.matches('tl-cell-editor')
          ? each.querySelector('.tl-errors > *')
          : !each.querySelector('.ng-invalid'),
    );
    if (invalid) (widgetsIn(invalid).at(0) ?? invalid).focus();
  }
}
