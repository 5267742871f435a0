import { CdkTrapFocus } from '@angular/cdk/a11y';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  viewChild,
  viewChildren,
  ViewEncapsulation,
} from '@angular/core';
import { foldText } from 'ngx-treelist/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { columnToolsMessages } from '../../shared/texts/column-tools-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { ColumnActions } from './column-actions';

const KEY_STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
  ['End', Infinity],
  ['Home', -Infinity],
]);

/** A searchable checklist of the columns. The list is one tab stop, however long it is. */
@Component({
  selector: 'tl-chooser-panel',
  imports: [CdkTrapFocus],
  templateUrl: './chooser-panel.html',
  styleUrl: './popups.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChooserPanel<T> {
  protected readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  protected readonly actions = inject<ColumnActions<T>>(ColumnActions);
  protected readonly messages = injectMessages(columnToolsMessages);
  protected readonly search = signal('');
  protected readonly active = signal(0);
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');
  private readonly boxes = viewChildren<ElementRef<HTMLElement>>('box');

  protected readonly found = computed(() => {
    const words = foldText(this.search()).split(/\s+/);
    return this.layout.all().filter((column) => {
      const name = foldText(`${column.label()} ${this.groupsOf(column)}`);
      return words.every((word) => name.includes(word));
    });
  });

  focus(): void {
    this.field().nativeElement.focus({ preventScroll: true });
  }

  protected groupsOf(column: ColumnBase<T>): string {
    return column.groups.map((group) => group.title()).join(' / ');
  }

  protected toggle(column: ColumnBase<T>, box: HTMLInputElement): void {
    const wasHidden = this.layout.isHidden(column);
    this.actions.setHidden([column], !wasHidden);
    // The change may have been refused, or be waiting for an edit to close.
    box.checked = !this.layout.isHidden(column);
  }

  protected step(event: KeyboardEvent, from: number): void {
    const step = KEY_STEPS.get(event.key);
    if (!step || (from < 0 && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    const boxes = this.boxes();
    if (from === 0 && step === -1) this.focus();
    else boxes[Math.max(0, Math.min(boxes.length - 1, from + step))]?.nativeElement.focus();
  }
}
