import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  DOCUMENT,
  effect,
  ElementRef,
  inject,
  NgZone,
  signal,
  TemplateRef,
  viewChild,
} from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListCellContext } from '../../model/column-templates';
import { EditGate } from '../../model/edit-gate';
import { ListedRows } from '../../model/listed-rows';
import { isRtl } from '../../shared/direction';
import { placePopover, togglePopover } from '../../shared/popover';
import { screenRect } from '../../shared/screen';
import { TemplateSlot } from '../../shared/template-slot';
import { Focus } from '../../viewport/focus';
import { contextOf } from './node-content';
import { NodeSettings } from './node-settings';

const HOVER_DELAY = 400;
const EDGE = 8;
let tooltips = 0;

interface Tip<T> {
  readonly text: string | undefined;
  readonly template: TemplateRef<unknown> | undefined;
  readonly index: number;
  readonly context: TreeListCellContext<T>;
}

/** The one tooltip of a tree, for the node under the pointer or with the keyboard's focus. */
@Component({
  selector: 'tl-node-tooltip',
  imports: [TemplateSlot],
  template: `
    @if (shown(); as tip) {
      <div #panel class="tl-tooltip tl-popover" role="tooltip" popover="manual" [id]="id">
        @if (tip.template) {
          <ng-container [tlSlot]="tip.template" [context]="tip.context" [key]="tip.context.key" />
        } @else {
          <span [textContent]="tip.text"></span>
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NodeTooltip<T> {
  private readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly gate = inject(EditGate);
  private readonly document = inject(DOCUMENT);
  private readonly panel = viewChild<ElementRef<HTMLElement>>('panel');
  private readonly scrolls = signal(0);
  /**
   * Hover and focus are tracked separately, so that an idle pointer over the tree does not hide the keyboard's tooltip.
   */
  private readonly restedOnKey = signal<RowKey | null>(null);
  private readonly focusedKey = signal<RowKey | null>(null);
  private hoverTimer: ReturnType<typeof setTimeout> | undefined;
  /** The press of Escape that closed the tooltip. */
  private dismissal: Event | undefined;

  protected readonly id = `tl-tooltip-${tooltips++}`;
  protected readonly shown = computed(() =>
    this.gate.isEditing() ? null : (this.tipOf(this.restedOnKey()) ?? this.tipOf(this.focusedKey())),
  );

  constructor() {
    effect((onCleanup) => {
      const key = this.settings.hoveredKey();
      this.restedOnKey.set(null);
      if (key === null) return;
      this.hoverTimer = setTimeout(() => this.restedOnKey.set(key), HOVER_DELAY);
      onCleanup(() => clearTimeout(this.hoverTimer));
    });
    afterRenderEffect((onCleanup) => {
      const [tip, panel] = [this.shown(), this.panel()?.nativeElement];
      if (!tip || !panel) return;
      this.scrolls();
      const row = this.focus.host.querySelector(`.tl-body > [data-index="${tip.index}"]`);
      // A template may have nothing to say about this node.
      const isShown =
        !!row && !row.matches('.tl-parked') && !!(panel.textContent.trim() || panel.children.length);
      togglePopover(panel, isShown);
      if (!isShown) return;
      this.place(panel, row);
      row.setAttribute('aria-describedby', this.id);
      onCleanup(() => row.removeAttribute('aria-describedby'));
    });
    inject(NgZone).runOutsideAngular(() => this.followFocusAndScrolling());
  }

  private tipOf(key: RowKey | null): Tip<T> | null {
    if (key === null) return null;
    const [row, column] = [this.listedRows.at(this.listedRows.indexOf(key)), this.layout.treeColumn()];
    if (!row || !column) return null;
    const text = this.settings.ofRow(row).tooltip;
    const template = text ? undefined : this.settings.tooltipTemplates.all().at(-1);
    return text || template ? { text, template, index: row.index, context: contextOf(row, column) } : null;
  }

  private hide(): void {
    this.restedOnKey.set(null);
    this.focusedKey.set(null);
  }

  private followFocusAndScrolling(): void {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const show = (target: EventTarget | null): void => {
      const isByKeyboard = target instanceof Element && target.matches(':focus-visible');
      this.hide();
      if (!isByKeyboard) return;
      clearTimeout(this.hoverTimer);
      this.focusedKey.set(this.focus.locate(target).row?.key ?? null);
    };
    // Focus also moves while Angular is drawing, when no signal may be written.
    const later = (act: () => void): void => queueMicrotask(act);
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      if (this.panel()?.nativeElement.hidden === false) this.dismissal = event;
      this.hide();
    };
    const keepDialogOpen = (event: Event): void => {
      if (event !== this.dismissal) return;
      event.stopPropagation();
      event.preventDefault();
    };
    const scrolled = (): void => {
      if (this.shown()) this.scrolls.update((count) => count + 1);
    };
    // Some listeners are not on the document, which gets no scroll or focus events from inside a shadow root.
    const list = this.focus.host;
    list.addEventListener('focusin', ({ target }) => later(() => show(target)), options);
    list.addEventListener('focusout', () => later(() => this.hide()), options);
    list.addEventListener('keydown', keepDialogOpen, { signal: listening.signal });
    this.document.addEventListener('keydown', escape, options);
    this.document.addEventListener('scroll', scrolled, options);
    afterNextRender(() => list.getRootNode().addEventListener('scroll', scrolled, options));
    inject(DestroyRef).onDestroy(() => listening.abort());
  }

  /** Beside the node's text where there is room, so that it hides no other node's; else below or above. */
  private place(panel: HTMLElement, row: Element): void {
    const { clientWidth, clientHeight } = this.document.documentElement;
    const range = this.document.createRange();
    range.selectNodeContents(row.querySelector('tl-node-content, tl-node-look ~ .tl-text') ?? row);
    const [text, line] = [screenRect(range), screenRect(row)];
    const { width, height } = screenRect(panel);
    const beside = isRtl(row)
      ? Math.max(text.left, line.left) - width - 2 * EDGE
      : Math.min(text.right, line.right) + 2 * EDGE;
    const fitsBeside = beside >= EDGE && beside + width <= clientWidth - EDGE;
    const stacked = line.bottom + height > clientHeight ? line.top - height : line.bottom;
    const left = fitsBeside ? beside : Math.max(EDGE, Math.min(text.left, clientWidth - width - EDGE));
    placePopover(panel, left, fitsBeside ? line.top + (line.height - height) / 2 : stacked);
  }
}
