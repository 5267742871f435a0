import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  input,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { scaleOf } from '../../shared/screen';
import { chordOf } from '../../shared/shortcut';
import { followDrag } from '../../viewport/pointer-drag';
import { ColumnActions } from './column-actions';
import { isResizable } from './column-locks';

/**
 * Lets the user resize columns, by dragging a header's edge or with Alt and an arrow key on a header. A double click on
 * the edge, or the `=` key, fits the column to its content.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" resizable />
 * ```
 */
@Directive({ selector: 'tl-tree-list[resizable]', providers: [ColumnActions] })
export class TreeListResizable {
  /** Whether the user can resize columns. */
  readonly resizable = input(true, { transform: booleanAttribute });
  private readonly actions = inject(ColumnActions);

  constructor() {
    const extensions = inject(Extensions);
    extensions.headerCellParts.add(ResizeHandle);
    extensions.keys.add((event) => this.resizable() && this.onKey(event));
  }

  private onKey(event: KeyboardEvent): boolean {
    const column = this.actions.headerOf(event);
    const chord = chordOf(event);
    if (!column || !['=', 'Alt+Forward', 'Alt+Back'].includes(chord)) return false;
    if (chord === '=') this.actions.fit(column);
    else this.actions.widen(column, (chord === 'Alt+Back' ? -1 : 1) * this.actions.growthDirection(column));
    this.actions.focusHeader(column);
    return true;
  }
}

@Component({
  selector: 'tl-resize-handle',
  template: '',
  styleUrl: './header-tools.css',
  host: {
    'aria-hidden': 'true',
    '[hidden]': '!list.resizable() || !isResizable(column())',
    '[class.tl-at-start]': 'actions.growthDirection(column()) < 0',
    '[class.tl-active]': 'isDragged()',
    '(pointerdown)': 'drag($event)',
    '(click)': '$event.stopPropagation()',
    '(dblclick)': 'actions.fit(column())',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResizeHandle<T> {
  readonly column = input.required<ColumnBase<T>>();
  protected readonly list = inject(TreeListResizable);
  protected readonly actions = inject<ColumnActions<T>>(ColumnActions);
  protected readonly isResizable = isResizable;
  protected readonly isDragged = signal(false);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);

  protected drag(down: PointerEvent): void {
    const { actions, layout } = this;
    const column = this.column();
    const [width, before] = [actions.widthOf(column), layout.overrides()];
    const direction = actions.growthDirection(column) * (actions.isRtl() ? -1 : 1);
    const scale = scaleOf((down.target as Element).closest<HTMLElement>('.tl-root')!).x;
    followDrag(down, {
      threshold: 2,
      move: (x) => {
        this.isDragged.set(true);
        actions.setWidth(column, width + ((x - down.clientX) / scale) * direction);
      },
      end: (isDropped) => {
        this.isDragged.set(false);
        if (isDropped) actions.announceWidth(column, width);
        else layout.overrides.set(before);
      },
    });
  }
}
