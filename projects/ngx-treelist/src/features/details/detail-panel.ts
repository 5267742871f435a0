import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Editing } from '../../editing/editing';
import { SessionFactory } from '../../editing/session-factory';
import { cellView } from '../../grid/cell-view';
import { RichCell } from '../../grid/rich-cell';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { injectListService } from '../../model/list-service';
import { RowContext } from '../../model/row-context';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Icon, ICONS } from '../../shared/icon';
import { ownSize } from '../../shared/screen';
import { detailsMessages } from '../../shared/texts/details-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { DetailContents } from './detail-contents';
import { injectDetails } from './details';
import { PanelFocus } from './panel-focus';
import { PanelHeights } from './panel-heights';

/** The panel below a row: the columns that do not fit, and then the app's template. */
@Component({
  selector: 'tl-detail-panel',
  imports: [Icon, RichCell],
  providers: [{ provide: RowContext, useExisting: DetailPanel }],
  template: `
    <div role="gridcell" [attr.aria-colspan]="layout.visible().length" [style.width.px]="layout.viewWidth()">
      <div #place role="group" [attr.aria-label]="messages().detailsOf(layout.nameOf(row().item))">
        @if (cells().length) {
          <dl>
            @for (cell of cells(); track cell.placed.column) {
              <dt>{{ cell.placed.column.label() }}</dt>
              <dd>
                @if (cell.rich) {
                  <tl-rich-cell [row]="row()" [cell]="cell" />
                } @else {
                  {{ cell.text }}
                }
              </dd>
            }
          </dl>
          @if (firstEditable(); as column) {
            <button type="button" class="tl-button" (click)="editing.editCell(row().key, column)">
              <tl-icon [path]="editIcon" />{{ messages().edit }}
            </button>
          }
        }
      </div>
    </div>
  `,
  styleUrl: './details.css',
  host: {
    class: 'tl-panel',
    role: 'row',
    '[class.tl-parked]': 'row().parked',
    '[style.--_level]': 'row().level',
    '[attr.aria-level]': 'row().level + 2',
    '(focusin)': 'keepDrawn(); panelFocus.entered($any($event.target))',
    '(focusout)': 'panelFocus.left($any($event.target))',
    '(keydown.escape)': 'leave($event)',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DetailPanel<T> implements RowContext<T> {
  readonly row = input.required<RowView<T>>();

  private readonly rows = inject(Rows);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly editMode = injectInputs().editMode;
  private readonly details = injectDetails<T>();
  private readonly place = viewChild.required<ElementRef<HTMLElement>>('place');
  private readonly identity = computed(() => this.rows.identities.of(this.row().key));
  protected readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  protected readonly messages = injectMessages({ ...editingMessages, ...detailsMessages });
  protected readonly editing = inject<Editing<T>>(Editing);
  protected readonly panelFocus = injectListService(PanelFocus);
  protected readonly editIcon = ICONS.edit;

  protected readonly firstEditable = computed(() => {
    const { key, item } = this.row();
    if (this.editMode() === 'none' || !this.sessions.isRowEditable(key)) return undefined;
    return this.sessions
      .editableColumns(item, this.details.overflowing())
      .find((column) => this.details.overflowing().includes(column));
  });

  protected readonly cells = computed(() =>
    this.details.overflowing().map((column) => {
      const placed = { column, index: -1, offset: 0, width: 0, pinned: null, classes: '', style: {} };
      return cellView(this.row(), placed, this.extensions, null);
    }),
  );

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const [contents, heights] = [injectListService(DetailContents<T>), injectListService(PanelHeights)];
    const hasContent = computed(() => !!this.details.sources.last()?.hasDetails(this.row().item));
    afterRenderEffect((onCleanup) => {
      const [row, place] = [this.identity(), this.place().nativeElement];
      hasContent();
      // Drawing resizes the observed element, which an observer may not cause within its own frame.
      const measure = (): unknown =>
        requestAnimationFrame(() => this.identity() === row && heights.set(row, ownSize(element, 'height')));
      const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
      observer?.observe(element);
      onCleanup(() => {
        observer?.disconnect();
        contents.detach(row, place);
      });
    });
    afterRenderEffect(() => {
      const [row, view] = [this.identity(), this.row()];
      if (hasContent()) untracked(() => contents.attach(row, view, this.place().nativeElement));
    });
  }

  /** The row that has the tab stop stays in the page when it is scrolled away, and its panel with it. */
  protected keepDrawn(): void {
    untracked(() => this.focus.setTabStop({ ...this.focus.stop(), band: null, key: this.row().key }));
  }

  protected leave(event: Event): void {
    if (
      event.defaultPrevented ||
      (event.target as Element).matches('[aria-expanded="true"]:not(.tl-row, .tl-cell)')
    )
      return;
    // A dialog around the list would close on the same key.
    event.preventDefault();
    event.stopPropagation();
    this.focus.moveTo({ key: this.row().key });
  }
}
