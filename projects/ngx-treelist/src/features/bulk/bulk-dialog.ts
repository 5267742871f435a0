import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { CellEditor } from '../../editing/cell-editor';
import { isSaveKey } from '../../editing/edit-keys';
import { isForOpenList } from '../../editing/editor-fields';
import type { TreeListColumn } from '../../model/column';
import { injectInputs } from '../../model/tree-list-inputs';
import { bulkMessages } from '../../shared/texts/bulk-messages';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { isComposing, widgetsIn } from '../../shared/widgets';
import type { BulkForm } from './bulk-form';
import type { BulkValues } from './bulk-updates';

export interface BulkDialogData<T> {
  readonly form: BulkForm<T>;
  readonly rowCount: number;
  /** Resolves to the reasons if no row accepted the values. */
  save(values: BulkValues<T>): Promise<string | undefined>;
}

/** The dialog closes after this long even if the save is still running, so that the user can continue. */
const MAX_WAIT_MS = 1000;

/** The form for several rows at once. */
@Component({
  selector: 'tl-bulk-dialog',
  imports: [CellEditor],
  templateUrl: './bulk-dialog.html',
  styleUrls: ['../../editing/dialogs/dialog.css', './bulk-dialog.css'],
  host: {
    class: 'tl-dialog',
    '(keydown)': 'onKeydown($event)',
    '[attr.aria-busy]': 'session.isSaving() || null',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkDialog<T> {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly data = inject<BulkDialogData<T>>(DIALOG_DATA);
  protected readonly form = this.data.form;
  protected readonly session = this.form.session;
  protected readonly dialog = inject(DialogRef);
  protected readonly settings = injectInputs<T>().popup;
  protected readonly messages = injectMessages({ ...dialogMessages, ...editingMessages, ...bulkMessages });
  protected readonly problems = signal<string | undefined>(undefined);

  constructor() {
    // This handles keys that are pressed while the dialog's container has the focus.
    this.dialog.keydownEvents.pipe(takeUntilDestroyed()).subscribe((event) => this.onKeydown(event));
    inject(DestroyRef).onDestroy(() => this.session.end());
    afterRenderEffect(() => this.describeFields());
  }

  protected async save(): Promise<void> {
    const { session } = this;
    if (session.isSaving()) return;
    // A look-up may still have to find the option for its text.
    await session.validate();
    if (session.isSaving() || session.isEnded) return;
    session.showErrors();
    if (session.form.invalid) return this.fieldOf(session.firstInvalidColumn())?.focus();
    session.isSaving.set(true);
    this.problems.set(undefined);
    const timer = setTimeout(() => this.dialog.close(), MAX_WAIT_MS);
    const problems = await this.data.save(this.form.values()).finally(() => clearTimeout(timer));
    session.isSaving.set(false);
    if (problems) this.problems.set(problems);
    else this.dialog.close();
  }

  /** A save that has started cannot be cancelled. */
  protected cancel(): void {
    if (!this.session.isSaving()) this.dialog.close();
  }

  protected switchField(column: TreeListColumn<T>): void {
    if (this.form.isTouched(column)) this.form.reset(column);
    else this.form.clear(column);
    // The button may be removed, so the focus moves to the field.
    this.fieldOf(column)?.focus();
  }

  protected onKeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (target.closest('.tl-dialog .cdk-overlay-pane')) return;
    if (isComposing(event) || event.defaultPrevented || isForOpenList(event)) return;
    const saves = isSaveKey(event) && (!target.matches('textarea') || event.ctrlKey || event.metaKey);
    if (!saves && event.key !== 'Escape') return;
    event.preventDefault();
    if (saves) void this.save();
    else this.cancel();
  }

  /** Sets the attributes directly on the elements, so that an editor from the app's own template gets them too. */
  private describeFields(): void {
    for (const column of this.session.start.columns) {
      const [field, isMixed] = [this.fieldOf(column), this.form.isMixed(column)];
      if (!field) continue;
      const state = field.closest('.tl-bulk-field')!.querySelector('.tl-bulk-state')!.id;
      const others = field.getAttribute('aria-describedby')?.split(' ') ?? [];
      field.setAttribute('aria-describedby', [...new Set([state, ...others])].join(' '));
      if (field.matches('[type="checkbox"]')) (field as HTMLInputElement).indeterminate = isMixed;
    }
  }

  private fieldOf(column: TreeListColumn<T> | undefined): HTMLElement | undefined {
    const editor =
      this.element.querySelectorAll('tl-cell-editor')[this.session.start.columns.indexOf(column!)];
    return editor && widgetsIn(editor).at(0);
  }
}
