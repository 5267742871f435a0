import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import type { RowView } from '../../model/row-view';
import { Icon } from '../../shared/icon';
import { usageError } from '../../shared/input-checks';
import { bindRowAttributes } from '../../shared/row-attributes';
import { NodeSettings } from './node-settings';

const EXTRA_ATTRIBUTE = /^((data|aria)-[\w.-]+|title|lang|dir)$/;

/** Draws a node's icon, and gives its row the node's colours and attributes. */
@Component({
  selector: 'tl-node-look',
  imports: [Icon],
  template: `
    @if (icon(); as icon) {
      <span class="tl-node-icon" aria-hidden="true">
        @if (icon.src) {
          <img alt="" [src]="icon.src" />
        } @else if (icon.path) {
          <tl-icon [path]="icon.path" />
        } @else {
          <i [class]="icon.class"></i>
        }
      </span>
    }
  `,
  styleUrl: './node-types.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NodeLook<T> {
  readonly row = input.required<RowView<T>>();

  private readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly options = computed(() => this.settings.ofRow(this.row()));

  protected readonly icon = computed<{ src?: string; path?: string; class?: string } | undefined>(() => {
    const [row, options] = [this.row(), this.options()];
    const icon =
      (options.selectedIcon && this.settings.isSelected(row) && options.selectedIcon) ||
      (options.hoverIcon && this.settings.hoveredKey() === row.key && options.hoverIcon) ||
      (row.expanded && options.expandedIcon) ||
      (!row.hasChildren && options.emptyIcon) ||
      options.icon ||
      undefined;
    return typeof icon === 'string' ? { src: icon } : icon;
  });

  constructor() {
    bindRowAttributes(() => {
      const { attributes = {}, disabled } = this.options();
      const refused = Object.keys(attributes).find((name) => !EXTRA_ATTRIBUTE.test(name));
      if (refused)
        throw usageError(
          `A node cannot have the attribute "${refused}". Use data-*, aria-*, title, lang or dir.`,
        );
      return { ...attributes, 'aria-disabled': disabled || null };
    });
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    const color = computed(() => this.options().color ?? null);
    const background = computed(() => this.options().background ?? null);
    afterRenderEffect(() => {
      const style = nativeElement.closest<HTMLElement>('.tl-row')?.style;
      const values = { color: color(), '--_node-background': background() };
      for (const [name, value] of Object.entries(values)) style?.setProperty(name, value);
    });
  }
}
