import { booleanAttribute, Directive, inject, input, output, signal } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { injectCommands } from '../../editing/commands/commands';
import { OpenEdit } from '../../editing/open-edit';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import type { TreeListCommandEvent } from '../../model/command-event';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { injectInputs } from '../../model/tree-list-inputs';
import { ICONS } from '../../shared/icon';
import { columnToolsMessages } from '../../shared/texts/column-tools-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { watchLongPress } from './long-press';
import { isMenuKey } from './menu-key';
import type { MenuEntry } from './menu-panel';
import type { Placement } from './open-popups';
import { Popups } from './popups';

/** An item of a row's context menu. */
export interface TreeListMenuItem<T = Untyped> {
  /** The name of a command, or any name of your own. */
  readonly command: string;
  /** The item's text. By default it is the command's label, or else its name. */
  readonly label?: string;
  /** The item's icon: a built-in command's name, or SVG path data on a 16 by 16 grid. */
  readonly icon?: string;
  /** Whether the item is shown but cannot be chosen. */
  readonly disabled?: boolean;
  /** Is called when the user chooses the item. It runs before the command, and can cancel it. */
  onClick?(event: TreeListCommandEvent<T>): void;
}

/** The entries of a context menu: items, names of commands, and `-` for a dividing line. */
export type TreeListMenuItems<T = Untyped> = readonly (TreeListMenuItem<T> | string)[];

/** What `contextMenu` takes: a boolean, the items, or a function that returns a row's items. */
export type TreeListMenuSource<T> = boolean | TreeListMenuItems<T> | ((item: T) => TreeListMenuItems<T>);

/** These elements keep the browser's own context menu. */
const NATIVE_MENU = 'tl-cell-editor, a[href], textarea, input:not([type="checkbox"])';

/**
 * Gives each row a menu of commands, which opens with a right click, a long press, Shift+F10 or the menu key.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="parts" editMode="inline" [contextMenu]="['edit', '-', 'delete']" />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[contextMenu], tl-tree-view[contextMenu]',
  providers: [Popups],
  host: { '(contextmenu)': 'rightClicked($event)', '(pointerdown)': 'pressed($event)' },
})
export class TreeListContextMenu<T = Untyped> {
  /** The items, or a function that returns a row's items. The attribute alone gives the commands of the edit mode. */
  readonly contextMenu = input(true, {
    transform: (value: TreeListMenuSource<T> | '' | null | undefined): TreeListMenuSource<T> =>
      value && typeof value !== 'string' ? value : booleanAttribute(value),
  });
  /** Emits when the user chooses any item. It comes before the command's own event, and can cancel the command. */
  readonly contextMenuClick = output<TreeListCommandEvent<T>>();

  private readonly inputs = injectInputs<T>();
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly commands = injectCommands<T>();
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly popups = inject(Popups);
  private readonly messages = injectMessages(columnToolsMessages);
  private readonly opened = signal<{ key: RowKey; anchor: Placement['anchor'] } | null>(null);

  constructor() {
    const extensions = inject(Extensions);
    extensions.rowClasses.add(({ key }) => {
      const opened = this.opened();
      return opened?.key === key && opened.anchor === this.popups.anchor() && 'tl-has-menu';
    });
    extensions.keys.add((event) => isMenuKey(event) && this.open(event, event.target as Element));
  }

  protected rightClicked(event: MouseEvent): void {
    if (this.open(event, { x: event.clientX, y: event.clientY })) event.preventDefault();
  }

  protected pressed(down: PointerEvent): void {
    // An event from a shadow root loses its target once it has been dispatched.
    const { target } = down;
    watchLongPress(down, () => this.open({ target }, { x: down.clientX, y: down.clientY }));
  }

  private open({ target }: Pick<Event, 'target'>, anchor: Placement['anchor']): boolean {
    const { row, column } = this.focus.locate(target);
    if (!row || row.isPlaceholder || (target as Element).closest(NATIVE_MENU)) return false;
    const sections: MenuEntry[][] = [[]];
    for (const item of this.itemsFor(row)) {
      if (item === '-') sections.push([]);
      else sections.at(-1)!.push(this.entryFor(typeof item === 'string' ? { command: item } : item, row.key));
    }
    if (!sections.flat().length) return false;
    this.focus.setTabStop({ band: null, key: row.key, column });
    this.opened.set({ key: row.key, anchor });
    const label = this.messages().rowMenu(this.layout.nameOf(row.item));
    this.popups.openMenu({ anchor, restoreFocus: () => this.focus.focusTabStop() }, { label, sections });
    return true;
  }

  private itemsFor({ key, item }: RowView<T>): TreeListMenuItems<T> {
    const source = this.contextMenu();
    if (!source) return [];
    if (this.openEdit.sessionIn(key)?.start.mode === 'inline') return ['save', 'cancel'];
    if (source !== true) return typeof source === 'function' ? source(item) : source;
    const mode = this.inputs.editMode();
    const added = this.featureItems(key);
    if (mode === 'none') return [...added, 'delete'];
    return ['add', 'edit', '-', ...added, ...(mode === 'batch' ? ['revert'] : []), 'delete'];
  }

  /** The commands that features put into the default menu, with a line after each section. */
  private featureItems(key: RowKey): string[] {
    const sections = new Map<string, string[]>();
    for (const command of this.commands.registry.all()) {
      const section = command.menuSection?.(key);
      if (section) sections.set(section, [...(sections.get(section) ?? []), command.name]);
    }
    return [...sections.values()].flatMap((names) => [...names, '-']);
  }

  private entryFor(item: TreeListMenuItem<T>, key: RowKey): MenuEntry {
    const command = this.commands.find(item.command);
    const icon = item.icon ?? command?.icon;
    return {
      label: item.label ?? command?.label(key) ?? item.command,
      icon: icon && Object.hasOwn(ICONS, icon) ? ICONS[icon as keyof typeof ICONS] : icon,
      disabled: item.disabled || !this.commands.isEnabled(item.command, key),
      run: () =>
        void this.commands.invoke(item.command, key, (event) => {
          item.onClick?.(event);
          this.contextMenuClick.emit(event);
        }),
    };
  }
}
