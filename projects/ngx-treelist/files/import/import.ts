import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  ElementRef,
  inject,
  input,
  output,
  Signal,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { TreeListIntl, ɵAnnouncer, ɵIcon, ɵICONS, ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import { FILE_ICONS } from '../icons';
import { Job } from '../job';
import { ProgressBar } from '../progress-bar';
import { ColumnSettings } from './column-settings';
import { EncodingQuestion } from './encoding-question';
import { FileSettings } from './file-settings';
import { injectFileText } from './file-text';
import { HierarchySettings } from './hierarchy-settings';
import { ImportPreview } from './import-preview';
import { ImportQuestions } from './import-questions';
import { ImportSession, TreeListImportOptions, TreeListImportResult } from './import-session';

/**
 * A drop zone for a CSV, TSV, XLSX or JSON file. It previews the file's tree, lets the user correct how it is
 * read, and emits the rows. Content inside the element appears beside the button that chooses a file.
 *
 * @example
 * ```html
 * <tl-import [options]="{ limits: { rows: 50000 } }" (treeImport)="rows.set($event.rows)" />
 * ```
 */
@Component({
  selector: 'tl-import',
  exportAs: 'tlImport',
  imports: [
    ColumnSettings,
    EncodingQuestion,
    FileSettings,
    HierarchySettings,
    ImportPreview,
    ImportQuestions,
    ProgressBar,
    ɵIcon,
  ],
  providers: [ImportSession, Job],
  templateUrl: './import.html',
  styleUrls: ['../../src/shared/theme/tokens.css', '../../src/shared/theme/controls.css', './import.css'],
  host: {
    class: 'tl-theme tl-import',
    '[class.tl-import-target]': 'isDropTarget()',
    '(dragenter)': 'onDragOver($event)',
    '(dragover)': 'onDragOver($event)',
    '(dragleave)': 'isDropTarget.set(false)',
    '(drop)': 'onDrop($event)',
    // The document gets no event when the focus moves inside a shadow root.
    '(focusin)': 'trackFocus($event)',
    '(focusout)': 'onFocusOut($event)',
    '(document:focusin)': 'trackFocus($event)',
    '(document:pointerdown)': 'trackFocus($event)',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListImport {
  /**
   * Limits, and settings that the preview starts with in place of guesses. They are read each time a file is
   * opened.
   */
  readonly options = input<TreeListImportOptions>({});
  /** Emits all of the file's rows and columns when the user confirms the import. */
  readonly treeImport = output<TreeListImportResult>();

  protected readonly session = inject(ImportSession);
  protected readonly job = inject(Job);
  protected readonly messages = ɵinjectMessages(ɵimportMessages);
  protected readonly fileText = injectFileText();
  private readonly locale = inject(TreeListIntl).locale;
  private readonly announcer = inject(ɵAnnouncer);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly icons = { ...FILE_ICONS, alert: ɵICONS.alert };
  protected readonly isDropTarget = signal(false);
  /** Stays true when the focused element is removed. */
  private hasFocus = false;

  /** Whether a file is being read or previewed. */
  readonly isOpen: Signal<boolean> = computed(() => !!this.session.source());

  protected readonly summary = computed(() => {
    const tree = this.session.preview()?.tree;
    if (!tree?.rowCount) return this.messages().importNoRows;
    const [rows, columns] = [tree.rowCount, tree.columns.length].map((n) => n.toLocaleString(this.locale()));
    return this.messages().importSummary(rows, columns);
  });
  protected readonly isBlocked = computed(
    () => !!this.session.error() || !this.session.isAnswered() || !this.session.preview()?.tree.rowCount,
  );

  constructor() {
    const document = inject(DOCUMENT);
    const step = computed(
      () => `${this.isOpen()} ${!this.session.preview()} ${this.job.progress() === null}`,
    );
    // Each step replaces the buttons of the one before, which would leave the focus nowhere.
    afterRenderEffect(() => {
      step();
      if (this.hasFocus && document.activeElement === document.body) this.focus('[data-step-start]');
    });
  }

  /** Starts on a file as if it had been dropped. Resolves once it has been checked, or has failed. */
  async open(file: File): Promise<void> {
    await this.session.open(file, this.options());
    if (this.session.source() === file) this.announcer.announce(`${file.name}. ${this.summary()}`, this.host);
  }

  /** Closes the file without importing it, and shows the drop zone again. */
  cancel(): void {
    this.session.close();
  }

  protected async confirm(): Promise<void> {
    if (this.isBlocked()) return this.focus('.tl-import-question.tl-open input');
    const result = await this.session.finish();
    if (!result || !this.isOpen()) return;
    this.session.close();
    this.treeImport.emit(result);
  }

  protected onFileChosen(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    // Otherwise choosing the same file again would raise no event.
    picker.value = '';
    if (file) void this.open(file);
  }

  protected onDragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'copy';
    this.isDropTarget.set(true);
  }

  protected onDrop(event: DragEvent): void {
    const files = event.dataTransfer?.files;
    this.isDropTarget.set(false);
    if (!files?.length) return;
    event.preventDefault();
    if (files.length === 1) return void this.open(files[0]);
    if (this.isOpen()) this.announcer.announce(this.messages().importOneFile, this.host);
    else this.session.error.set({ message: this.messages().importOneFile });
  }

  protected trackFocus(event: Event): void {
    this.hasFocus = event.composedPath().includes(this.host);
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget) this.hasFocus = this.host.contains(relatedTarget as Node);
  }

  private focus(selector: string): void {
    this.host.querySelector<HTMLElement>(selector)?.focus();
  }
}
