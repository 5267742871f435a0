import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { Query } from '../../model/query';
import { isRtl } from '../../shared/direction';
import { Icon, ICONS } from '../../shared/icon';
import { screenRect } from '../../shared/screen';
import { chordOf } from '../../shared/shortcut';
import { columnToolsMessages } from '../../shared/texts/column-tools-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { ColumnActions } from './column-actions';
import { COLUMN_ICONS } from './column-icons';
import { isReorderable, isResizable } from './column-locks';
import { isMenuKey } from './menu-key';
import type { MenuEntry } from './menu-panel';
import type { Placement } from './open-popups';
import { Popups } from './popups';

/**
 * Gives each header a menu to sort, pin, move, size and hide its column.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" columnMenu />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[columnMenu]',
  providers: [ColumnActions, Popups],
  host: { '(contextmenu)': 'openFrom($event)' },
})
export class TreeListColumnMenu<T> {
  /** Whether headers have the menu. */
  readonly columnMenu = input(true, { transform: booleanAttribute });

  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly query = inject<Query<T>>(Query);
  private readonly actions = inject<ColumnActions<T>>(ColumnActions);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly popups = inject(Popups);
  private readonly messages = injectMessages(columnToolsMessages);

  constructor() {
    const { extensions } = this;
    extensions.headerCellParts.add(ColumnMenuButton);
    extensions.keys.add(
      (event) => (isMenuKey(event) || chordOf(event) === 'Alt+ArrowDown') && !!this.openFrom(event),
    );
  }

  /** @internal */
  open(column: ColumnBase<T>, anchor: Placement['anchor']): void {
    const { actions } = this;
    const texts = this.messages();
    const placement = { anchor, restoreFocus: (): void => actions.focusHeader(column) };
    const widen = (steps: number): Omit<MenuEntry, 'label'> => ({
      keepsOpen: true,
      run: () => actions.widen(column, steps),
    });
    this.popups.openMenu(placement, {
      label: texts.columnMenu(column.label()),
      sections: [
        this.sortEntries(column),
        ...this.extensions.columnMenuItems.all().map((itemsOf) => itemsOf(column)),
        this.placeEntries(column),
        !isResizable(column)
          ? []
          : [
              { label: texts.fitColumn, icon: COLUMN_ICONS.fit, run: () => actions.fit(column) },
              { label: texts.widenColumn, icon: COLUMN_ICONS.wider, ...widen(1) },
              { label: texts.narrowColumn, icon: COLUMN_ICONS.narrower, ...widen(-1) },
            ],
        [
          {
            label: texts.hideColumn,
            icon: COLUMN_ICONS.hide,
            disabled: !actions.canHide(column),
            run: () => actions.hide(column),
          },
          {
            label: texts.chooseColumns,
            icon: COLUMN_ICONS.columns,
            run: () => this.popups.openChooser({ ...placement, anchor: pointBelow(anchor) }),
          },
        ],
      ],
    });
  }

  /** Never returns false, because Angular would then suppress the browser's own menu. */
  protected openFrom(event: MouseEvent | KeyboardEvent): true | undefined {
    const column = this.columnMenu() && this.actions.headerOf(event);
    if (!column) return undefined;
    event.preventDefault();
    this.open(column, 'key' in event ? (event.target as Element) : { x: event.clientX, y: event.clientY });
    return true;
  }

  private sortEntries({ data }: ColumnBase<T>): MenuEntry[] {
    if (!this.query.isSortable(data)) return [];
    const texts = this.messages();
    const current = this.query.sort()?.find(({ field }) => field === data.id())?.direction ?? null;
    const choices = [
      ['asc', texts.sortAscending, ICONS.ascending],
      ['desc', texts.sortDescending, ICONS.descending],
      [null, texts.clearSort, ICONS.cancel],
    ] as const;
    return choices
      .filter(([direction]) => direction !== current)
      .map(([direction, label, icon]) => ({
        label,
        icon,
        run: () => this.query.sortBy(data, direction, !direction),
      }));
  }

  /** The labels name the sides of the screen, whereas the layout's "left" is where reading starts. */
  private placeEntries(column: ColumnBase<T>): MenuEntry[] {
    if (!isReorderable(column)) return [];
    const { actions } = this;
    const texts = this.messages();
    const isRtl = actions.isRtl();
    const pins = [
      [isRtl ? 'right' : 'left', texts.pinLeft, COLUMN_ICONS.pinLeft],
      [isRtl ? 'left' : 'right', texts.pinRight, COLUMN_ICONS.pinRight],
      [null, texts.unpin, ICONS.cancel],
    ] as const;
    const moves = [
      [actions.neighbourOf(column, isRtl ? 1 : -1), texts.moveColumnLeft, COLUMN_ICONS.left],
      [actions.neighbourOf(column, isRtl ? -1 : 1), texts.moveColumnRight, COLUMN_ICONS.right],
    ] as const;
    return [
      ...pins
        .filter(([edge]) => edge !== this.layout.pinnedOf(column))
        .map(([edge, label, icon]): MenuEntry => ({
          label,
          icon,
          disabled: !actions.canPin(column, edge),
          run: () => actions.pin(column, edge),
        })),
      ...moves.map(([target, label, icon]): MenuEntry => ({
        label,
        icon,
        disabled: !target,
        run: () => actions.movePast(column, target),
      })),
    ];
  }
}

/** The chooser is anchored to a point and not to the header, since it may hide that header. */
function pointBelow(anchor: Placement['anchor']): Placement['anchor'] {
  if (!(anchor instanceof Element)) return anchor;
  const { left, right, bottom } = screenRect(anchor);
  return { x: isRtl(anchor) ? right : left, y: bottom };
}

@Component({
  selector: 'tl-column-menu-button',
  imports: [Icon],
  template: `
    @if (menu.columnMenu() && column().data) {
      <button
        #button
        type="button"
        class="tl-button tl-quiet"
        tabindex="-1"
        aria-haspopup="menu"
        [attr.aria-label]="messages().columnMenu(column().label())"
        [attr.aria-expanded]="popups.anchor() === button"
        (click)="popups.anchor() === button ? popups.close() : menu.open(column(), button)"
      >
        <tl-icon [path]="icon" />
      </button>
    }
  `,
  styleUrl: './header-tools.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnMenuButton<T> {
  readonly column = input.required<ColumnBase<T>>();
  protected readonly menu = inject<TreeListColumnMenu<T>>(TreeListColumnMenu);
  protected readonly popups = inject(Popups);
  protected readonly messages = injectMessages(columnToolsMessages);
  protected readonly icon = COLUMN_ICONS.more;
}
