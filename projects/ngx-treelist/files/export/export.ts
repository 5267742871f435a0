import {
  booleanAttribute,
  CSP_NONCE,
  Directive,
  DOCUMENT,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  NgZone,
} from '@angular/core';
import {
  ɵinjectCommands,
  ɵexportMessages,
  ɵExtensions,
  ɵFocus,
  ɵinjectInputs,
  ɵinjectMessages,
  ɵUnsavedChanges,
  ɵNotices,
  ɵOpenEdit,
} from 'ngx-treelist';
import { ExportOptions, exportTree, printHtml, TreeFileError } from 'ngx-treelist/io';
import { FILE_ICONS } from '../icons';
import { isCancellation, Job, JobOptions, messageOf, stage } from '../job';
import { printDocument, saveFile } from './delivery';
import { ExportStatus } from './export-status';
import { ListSnapshot, ListSource, Scope } from './list-source';

/** What to export, and how. */
export interface TreeListExportOptions extends Partial<ExportOptions> {
  /**
   * Which rows to export. The default is `all`. Only `visible` leaves out collapsed branches, and paging never
   * limits an export.
   */
  readonly rows?: Scope;
  /**
   * The fields of the columns to export, which may include hidden columns. By default the visible columns are
   * exported in their current order.
   */
  readonly fields?: readonly string[];
  /** The file's name without its extension, and the printed heading. By default the list's `aria-label`. */
  readonly name?: string;
  /**
   * The most rows that can be printed, because the page freezes while the browser lays them out. The default
   * is 20,000.
   */
  readonly maxPrintRows?: number;
  /**
   * The most rows that can be exported in server mode, where the browser holds them all in memory. The default
   * is 1,000,000.
   */
  readonly maxServerRows?: number;
  /** In server mode, the rows to ask for at a time. By default the list's `blockSize`. */
  readonly blockSize?: number;
}

export const FORMAT_COMMANDS = [
  ['xlsx', 'exportXlsx'],
  ['csv', 'exportCsv'],
  ['json', 'exportJson'],
] as const;
const MAX_PRINT_ROWS = 20_000;
const MAX_SERVER_ROWS = 1_000_000;

/**
 * Lets a tree list export its rows to XLSX, CSV or JSON, and print them. Call its methods, or use the commands
 * that it adds: `exportXlsx`, `exportCsv`, `exportJson` and `print`.
 *
 * @example
 * ```html
 * <tl-tree-list #exporter="tlExport" exportable [data]="rows" parentIdField="parentId">
 *   <tl-column field="name" />
 * </tl-tree-list>
 * <button type="button" (click)="exporter.download({ format: 'csv' })">Download CSV</button>
 * ```
 */
@Directive({ selector: 'tl-tree-list[exportable]', exportAs: 'tlExport', providers: [Job, ListSource] })
export class TreeListExport {
  /** Whether the user is offered the commands and the menu. The methods work either way. */
  readonly exportable = input(true, { transform: booleanAttribute });
  /** The default options for the commands, the menu and the methods. Options passed to a method override them. */
  readonly exportOptions = input<TreeListExportOptions>({});

  private readonly job = inject(Job);
  private readonly source = inject(ListSource);
  private readonly inputs = ɵinjectInputs();
  private readonly openEdit = inject(ɵOpenEdit);
  private readonly unsaved = inject(ɵUnsavedChanges);
  private readonly focus = inject(ɵFocus);
  private readonly notices = inject(ɵNotices);
  private readonly messages = ɵinjectMessages(ɵexportMessages);
  private readonly document = inject(DOCUMENT);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly nonce = inject(CSP_NONCE, { optional: true }) ?? undefined;
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);

  constructor() {
    const { registry } = ɵinjectCommands();
    const isEnabled = (): boolean => this.exportable();
    for (const [format, name] of FORMAT_COMMANDS) {
      const label = (): string => this.messages()[name];
      registry.add({
        name,
        label,
        isEnabled,
        icon: FILE_ICONS[format],
        run: () => this.download({ format }),
      });
    }
    const label = (): string => this.messages().print;
    registry.add({ name: 'print', label, isEnabled, icon: FILE_ICONS.print, run: () => this.print() });
    inject(ɵExtensions).bars.add(ExportStatus);
  }

  /**
   * Creates the file without downloading it, as XLSX by default. Rejects if the export exceeds a limit, fails
   * or is cancelled.
   */
  toBlob(options: TreeListExportOptions = {}): Promise<Blob> {
    const settings = this.settingsFor(options);
    return this.withRows(settings, false, (rows, job) => exportTree(rows, { ...settings, ...job }));
  }

  /**
   * Creates the file, as XLSX by default, and downloads it. Resolves to false if it could not, and the list
   * tells the user why.
   */
  download(options: TreeListExportOptions = {}): Promise<boolean> {
    const settings = this.settingsFor(options);
    return this.runAndReport(settings, false, async (rows, job) => {
      const blob = await exportTree(rows, { ...settings, ...job });
      const name = `${settings.name || 'export'}.${settings.format}`;
      this.zone.runOutsideAngular(() => saveFile(this.document, blob, name));
    });
  }

  /**
   * Opens the browser's print dialog for the rows. Resolves to false if it could not, and the list tells the
   * user why.
   */
  print(options: TreeListExportOptions = {}): Promise<boolean> {
    const settings = this.settingsFor(options);
    const { name: title, maxPrintRows = MAX_PRINT_ROWS } = settings;
    return this.runAndReport(settings, true, async (rows, job) => {
      if (rows.rowCount > maxPrintRows) {
        const reason = this.messages().printTooLong(
          this.formatCount(rows.rowCount),
          this.formatCount(maxPrintRows),
        );
        throw new TreeFileError('limit', reason);
      }
      const dir = getComputedStyle(this.host).direction === 'rtl' ? 'rtl' : 'ltr';
      const lang = this.inputs.activeLocale();
      await printDocument(
        this.document,
        await printHtml(rows, { ...job, title, dir, lang, nonce: this.nonce }),
        () => this.focus.element(),
      );
    });
  }

  /** Cancels the running export. Starting another export cancels it too. */
  cancel(): void {
    this.job.cancel();
  }

  private settingsFor(options: TreeListExportOptions): TreeListExportOptions & ExportOptions {
    const given = { ...this.exportOptions(), ...options };
    const name = given.name ?? this.inputs.ariaLabel();
    return { ...given, name, sheetName: given.sheetName ?? name, format: given.format ?? 'xlsx' };
  }

  private withRows<R>(
    settings: TreeListExportOptions,
    asShown: boolean,
    use: (rows: ListSnapshot<unknown>, job: JobOptions) => Promise<R>,
  ): Promise<R> {
    return this.job.run(async (job) => {
      // Leaving a cell for the export button has just started its save.
      if (this.openEdit.session()?.isSaving()) await this.openEdit.commit();
      if (!this.unsaved.isIdle()) await this.unsaved.whenSettled();
      const readingShare = this.source.isRemote() ? 0.9 : 0.1;
      const rows = await this.source.take(
        settings.rows ?? 'all',
        settings.fields,
        asShown,
        stage(job, 0, readingShare),
        {
          blockSize: settings.blockSize,
          checkCount: (count) => this.checkServerCount(count, asShown, settings),
        },
      );
      return use(rows, stage(job, readingShare, 1));
    }, settings);
  }

  private async runAndReport(
    settings: TreeListExportOptions,
    asShown: boolean,
    send: (rows: ListSnapshot<unknown>, job: JobOptions) => Promise<void>,
  ): Promise<boolean> {
    const { notices, messages } = this;
    notices.current.set(null);
    try {
      await this.withRows(settings, asShown, async (rows, job) => {
        const empty = messages()[settings.rows === 'selected' ? 'exportNoSelection' : 'exportNoRows'];
        if (!rows.rowCount) throw new TreeFileError('option', empty);
        await send(rows, job);
        if (rows.lacksBranches) notices.current.set({ text: messages().exportedLoadedOnly });
        if (rows.mayLackChanges) notices.current.set({ text: messages().exportedWhileChanging });
        if (!asShown) notices.announce(messages().exported(this.formatCount(rows.rowCount)));
      });
      return true;
    } catch (error) {
      if (isCancellation(error) || settings.signal?.aborted) {
        notices.announce(messages().exportStopped);
      } else {
        notices.current.set({ text: messageOf(error) });
        if (!(error instanceof TreeFileError)) this.errorHandler.handleError(error);
      }
      return false;
    }
  }

  /** Reading stops at once, since the rest of a server's rows could take minutes. */
  private checkServerCount(
    count: number,
    isPrint: boolean,
    { maxPrintRows, maxServerRows }: TreeListExportOptions,
  ): void {
    const limit = isPrint ? (maxPrintRows ?? MAX_PRINT_ROWS) : (maxServerRows ?? MAX_SERVER_ROWS);
    if (count > limit)
      throw new TreeFileError('limit', this.messages().exportTooLong(this.formatCount(limit)));
  }

  private formatCount(rows: number): string {
    return rows.toLocaleString(this.inputs.activeLocale());
  }
}
