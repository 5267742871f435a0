import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import { Requests } from '../../changes/requests';
import type { Untyped } from '../../model/column-templates';
import type { TreeListCommandEvent } from '../../model/command-event';
import { RowContext } from '../../model/row-context';
import { Icon, ICONS } from '../../shared/icon';
import { OpenEdit } from '../open-edit';
import { Commands } from './commands';

/** A button in the toolbar or in a row. Without content it shows its command's own label. */
@Component({
  selector: 'button[tlCommand]',
  imports: [Icon],
  template: `
    @if (iconPath(); as path) {
      <tl-icon [path]="path" />
    } @else if (icon() && icon() !== 'none') {
      <span aria-hidden="true" [class]="icon()"></span>
    }
    <span class="tl-button-label" [class.tl-unseen]="iconOnly()"
      ><ng-content>{{ label() }}</ng-content></span
    >
  `,
  host: {
    type: 'button',
    class: 'tl-button',
    '[class.tl-quiet]': '!!row',
    '[attr.data-command]': 'tlCommand()',
    '[attr.data-ends-edit]': 'endsEdit() || null',
    '[attr.title]': 'iconOnly() ? label() : null',
    '[attr.tabindex]': 'row && session()?.start?.mode !== "inline" ? -1 : null',
    '[attr.aria-disabled]': 'isUnavailable() || null',
    '[hidden]': 'isHidden()',
    '(mousedown)': 'keepEditorFocused($event)',
    '(click)': 'invoke()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListCommand<T = Untyped> {
  /** `add`, `edit`, `delete`, `save`, `cancel`, a feature's command, or any name of your own. */
  readonly tlCommand = input.required<string>();
  /** Shows the button only while its row is edited. Other buttons in a row show only while it is not. */
  readonly showInEdit = input(false, { transform: booleanAttribute });
  /** A built-in command's name, SVG path data on a 16 by 16 grid, the classes of an icon font, or `none`. */
  readonly icon = input<string>();
  /** Leaves the label to screen readers and the tooltip. */
  readonly iconOnly = input(false, { transform: booleanAttribute });
  /** Fires before the command's own event, and can cancel it. In the toolbar, `item` is the focused row or null. */
  readonly onClick = output<TreeListCommandEvent<T>>();

  private readonly commands = inject<Commands<T>>(Commands);
  private readonly openEdit = inject(OpenEdit);
  private readonly requests = inject(Requests);
  protected readonly row = inject(RowContext, { optional: true });
  private readonly key = computed(() => this.row?.row().key ?? null);
  private readonly command = computed(() => this.commands.find(this.tlCommand()));

  protected readonly session = computed(() =>
    this.row ? this.openEdit.sessionIn(this.key()!) : this.openEdit.session(),
  );
  protected readonly label = computed(() => this.command()?.label(this.key()) ?? this.tlCommand());
  protected readonly endsEdit = computed(
    () => this.showInEdit() || ['save', 'cancel'].includes(this.tlCommand()),
  );
  protected readonly isHidden = computed(() =>
    this.showInEdit() ? !this.session() : !!this.row && !!this.session(),
  );
  protected readonly isUnavailable = computed(
    () =>
      this.command()?.isEnabled?.(this.key()) === false ||
      (!!this.row && this.requests.isPending(this.key()!)),
  );
  protected readonly iconPath = computed(() => {
    const icon = this.icon();
    if (icon === undefined) return this.command()?.icon;
    if (Object.hasOwn(ICONS, icon)) return ICONS[icon as keyof typeof ICONS];
    return /^M[\d\s.-]/.test(icon) ? icon : undefined;
  });

  protected keepEditorFocused(event: MouseEvent): void {
    if (this.endsEdit() && this.session()) event.preventDefault();
  }

  protected invoke(): void {
    if (!this.isUnavailable())
      void this.commands.invoke(this.tlCommand(), this.key(), (event) => this.onClick.emit(event));
  }
}
