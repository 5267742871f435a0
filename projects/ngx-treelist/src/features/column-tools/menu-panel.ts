import { CdkMenu, CdkMenuItem } from '@angular/cdk/menu';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  output,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Icon } from '../../shared/icon';

export interface MenuEntry {
  readonly label: string;
  /** An SVG path on a 16 by 16 grid. */
  readonly icon?: string;
  readonly disabled?: boolean;
  /** Keeps the menu open, for an entry that is likely to be chosen several times in a row. */
  readonly keepsOpen?: boolean;
  run(): void;
}

export interface Menu {
  readonly label: string;
  /** A line is drawn between sections. Empty ones are left out. */
  readonly sections: readonly (readonly MenuEntry[])[];
}

@Component({
  selector: 'tl-menu-panel',
  imports: [CdkMenu, CdkMenuItem, Icon],
  template: `
    <div cdkMenu class="tl-popup tl-menu" [attr.aria-label]="menu().label">
      @for (section of sections(); track section) {
        @if (!$first) {
          <hr />
        }
        @for (entry of section; track entry) {
          <button cdkMenuItem [cdkMenuItemDisabled]="!!entry.disabled" (cdkMenuItemTriggered)="choose(entry)">
            <tl-icon [path]="entry.icon ?? ''" />{{ entry.label }}
          </button>
        }
      }
    </div>
  `,
  styleUrl: './popups.css',
  host: {
    '(keydown.tab)': 'leave($event)',
    '(keydown.shift.tab)': 'leave($event)',
    // Windows raises this when the menu key comes up, by which time the menu has the focus.
    '(contextmenu)': '$event.preventDefault()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MenuPanel {
  readonly menu = input.required<Menu>();
  readonly done = output();
  private readonly cdkMenu = viewChild.required(CdkMenu);
  protected readonly sections = computed(() => this.menu().sections.filter((section) => section.length));

  focus(): void {
    this.cdkMenu().focusFirstItem();
  }

  protected choose(entry: MenuEntry): void {
    // The focus goes back first, so that the entry can send it elsewhere.
    if (!entry.keepsOpen) this.done.emit();
    entry.run();
  }

  protected leave(event: Event): void {
    event.preventDefault();
    this.done.emit();
  }
}
