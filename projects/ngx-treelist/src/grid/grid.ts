import { TREE_KEY_MANAGER } from '@angular/cdk/a11y';
import { CdkTreeNodeDef } from '@angular/cdk/tree';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  effect,
  inject,
  NgZone,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { Pipeline } from '../changes/pipeline';
import { EditFocusWatch } from '../editing/edit-focus-watch';
import { EditKeys } from '../editing/edit-keys';
import { ColumnLayout } from '../model/column-layout';
import { Extensions } from '../model/extensions';
import { ListedRows } from '../model/listed-rows';
import { Query } from '../model/query';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { ComponentSlot } from '../shared/component-slot';
import { Notices } from '../shared/notices';
import { TemplateSlot } from '../shared/template-slot';
import { listMessages } from '../shared/texts/list-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Focus } from '../viewport/focus';
import { Frame } from '../viewport/frame';
import { Scroller } from '../viewport/scroller';
import { Viewport } from '../viewport/viewport';
import { Body } from './body';
import { GridKeyManager } from './grid-key-manager';
import { GridPointer } from './grid-pointer';
import { Header } from './header';
import { NoticeBar } from './notice-bar';
import { Row } from './row';

/** Rows beyond this height no longer size a list that has no height of its own. */
const LONG_LIST = 2000;

/** The part of a list or tree that scrolls, with the bars below it. */
@Component({
  selector: 'tl-grid',
  imports: [Body, CdkTreeNodeDef, GridPointer, Header, ComponentSlot, NoticeBar, Row, Scroller, TemplateSlot],
  providers: [
    EditKeys,
    EditFocusWatch,
    GridKeyManager,
    {
      provide: TREE_KEY_MANAGER,
      useFactory: (keys: GridKeyManager<unknown>) => () => keys,
      deps: [GridKeyManager],
    },
  ],
  templateUrl: './grid.html',
  styleUrls: [
    '../shared/theme/tokens.css',
    '../shared/theme/controls.css',
    './grid.css',
    '../editing/editing.css',
    '../editing/failure-list.css',
  ],
  host: { '[style.--_preferred-width.px]': 'layout.preferredWidth() + viewport.scrollbarWidth()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Grid<T> {
  protected readonly inputs = injectInputs<T>();
  protected readonly rows = inject(Rows);
  protected readonly listedRows = inject(ListedRows);
  protected readonly layout = inject(ColumnLayout);
  protected readonly frame = inject(Frame);
  protected readonly viewport = inject(Viewport);
  protected readonly extensions = inject(Extensions);
  protected readonly focus = inject(Focus);
  protected readonly editKeys = inject(EditKeys);
  protected readonly stages = inject(Pipeline).stages;
  protected readonly keys = inject(GridKeyManager);
  protected readonly messages = injectMessages(listMessages);
  private readonly query = inject(Query);

  /** Given `track bar`, Angular would warn the app (NG0956) whenever one bar takes the place of another. */
  protected readonly trackBar = (bar: unknown): unknown => bar;
  protected readonly isLong = computed(() => this.viewport.canvasHeight() > LONG_LIST);
  protected readonly isMultiselectable = computed(() =>
    this.extensions.multiselectable.all().some((is) => is()),
  );
  protected readonly statusText = computed(() => {
    const { loading, noMatches, empty } = this.messages();
    return this.rows.loading()
      ? loading
      : this.query.search() || this.query.filters()?.length || this.rows.model().index.rowCount
        ? noMatches
        : empty;
  });

  constructor() {
    inject(EditFocusWatch);
    const changeDetector = inject(ChangeDetectorRef);
    const zone = inject(NgZone);
    // From outside the zone, each effect would enter it and start another change detection within this one.
    this.focus.renderers.add(() => zone.run(() => changeDetector.detectChanges()));
    effect(() => this.rows.followQuery());
    this.followFilter(inject(Notices));
  }

  /** A new filter starts at its first match, and says how many there are. */
  private followFilter(notices: Notices): void {
    let wasFiltered = false;
    // Not the rule, which is also new when labels arrive or a computed value changes.
    effect(() => {
      this.query.search();
      this.query.filters();
      untracked(() => {
        const isFiltered = !!this.query.filterRule();
        if (!isFiltered && !wasFiltered) return;
        wasFiltered = isFiltered;
        // A server's count comes later, with its rows.
        if (!this.rows.remote())
          this.rows.whenSettled(() => {
            const { filter } = this.rows.tree;
            notices.announce(
              filter ? this.messages().matches(filter.matchCount) : this.messages().filterCleared,
            );
          });
        this.viewport.scrollTo(0);
      });
    });
  }
}
