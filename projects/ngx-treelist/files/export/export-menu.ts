import { CdkTrapFocus } from '@angular/cdk/a11y';
import { CdkConnectedOverlay, ConnectedPosition } from '@angular/cdk/overlay';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { ɵexportMessages, ɵIcon, ɵinjectFromList, ɵinjectMessages } from 'ngx-treelist';
import type { ExportOptions } from 'ngx-treelist/io';
import { FILE_ICONS } from '../icons';
import { FORMAT_COMMANDS, TreeListExport } from './export';
import { ListSource, Scope } from './list-source';

const SCOPE_LABELS = {
  all: 'exportAll',
  filtered: 'exportFiltered',
  selected: 'exportSelected',
  visible: 'exportVisible',
} as const;

const POSITIONS = (['start', 'end'] as const).flatMap((x): ConnectedPosition[] => [
  { originX: x, overlayX: x, originY: 'bottom', overlayY: 'top', offsetY: 2 },
  { originX: x, overlayX: x, originY: 'top', overlayY: 'bottom', offsetY: -2 },
]);

/**
 * A toolbar button that opens a menu, in which the user chooses the rows and then a file format or printing.
 * The list must be `exportable`. Content inside the element replaces the button's label.
 *
 * @example
 * ```html
 * <tl-tree-list exportable [data]="rows" parentIdField="parentId">
 *   <tl-toolbar>
 *     <tl-export-menu />
 *   </tl-toolbar>
 *   <tl-column field="name" />
 * </tl-tree-list>
 * ```
 */
@Component({
  selector: 'tl-export-menu',
  imports: [CdkConnectedOverlay, CdkTrapFocus, ɵIcon],
  templateUrl: './export-menu.html',
  styleUrl: './export-menu.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListExportMenu {
  protected readonly list = ɵinjectFromList(() => {
    const exporter = inject(TreeListExport, { optional: true });
    if (exporter) return { exporter, source: inject(ListSource) };
    throw new Error('ngx-treelist: <tl-export-menu> needs "exportable" on its list.');
  });
  protected readonly messages = ɵinjectMessages(ɵexportMessages);
  protected readonly icons = FILE_ICONS;
  protected readonly formats = FORMAT_COMMANDS;
  protected readonly scopeLabels = SCOPE_LABELS;
  protected readonly positions = POSITIONS;

  protected readonly isOpen = signal(false);
  protected readonly chosen = signal<Scope | null>(null);
  protected readonly scopes = computed(() => this.list()!.source.scopes());
  protected readonly scope = computed(() => {
    const wanted = this.chosen() ?? this.list()!.exporter.exportOptions().rows ?? 'all';
    return this.scopes().includes(wanted) ? wanted : 'all';
  });

  protected download(format: ExportOptions['format']): void {
    this.isOpen.set(false);
    void this.list()!.exporter.download({ format, rows: this.scope() });
  }

  protected print(): void {
    this.isOpen.set(false);
    void this.list()!.exporter.print({ rows: this.scope() });
  }

  /** A press on the button is left to the button, which toggles the panel. */
  protected onOutsideClick(event: MouseEvent, button: HTMLElement): void {
    if (!event.composedPath().includes(button)) this.isOpen.set(false);
  }
}
