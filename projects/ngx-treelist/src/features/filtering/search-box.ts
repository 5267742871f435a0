import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  ViewEncapsulation,
} from '@angular/core';
import { EditGate } from '../../model/edit-gate';
import { injectFromList } from '../../model/owning-list';
import { injectInputs } from '../../model/tree-list-inputs';
import { Icon } from '../../shared/icon';
import { listMessages } from '../../shared/texts/list-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TypingPause } from '../../shared/typing-pause';

/**
 * A text field for the toolbar that sets the list's `search`, after a pause in typing or on Enter.
 *
 * @example
 * ```html
 * <tl-toolbar><tl-search-box /></tl-toolbar>
 * ```
 */
@Component({
  selector: 'tl-search-box',
  imports: [Icon],
  template: `
    <tl-icon path="M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9zM10.3 10.3l3.2 3.2" />
    <input
      #field
      type="search"
      class="tl-input"
      [attr.aria-label]="label()"
      [placeholder]="label()"
      [value]="text()"
      (input)="type(field.value)"
      (keydown.enter)="$event.preventDefault(); apply()"
    />
  `,
  styles: `
    tl-search-box {
      position: relative;
      display: inline-flex;
      align-items: center;
      width: 240px;
      max-width: 100%;
    }
    tl-search-box tl-icon {
      position: absolute;
      inset-inline-start: 9px;
      color: var(--_muted);
      pointer-events: none;
    }
    tl-search-box .tl-input {
      flex: 1;
      padding-inline-start: 31px;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeListSearchBox {
  private readonly list = injectFromList(() => ({ search: injectInputs().search, gate: inject(EditGate) }));
  private readonly messages = injectMessages(listMessages);
  private readonly pause = new TypingPause(() => this.apply());
  protected readonly label = computed(() => this.messages().search);
  protected readonly text = linkedSignal(() => this.list()?.search() ?? '');

  protected type(text: string): void {
    this.text.set(text);
    this.pause.restart();
  }

  protected async apply(): Promise<void> {
    this.pause.cancel();
    const { search, gate } = this.list()!;
    if (await gate.release()) search.set(this.text());
    else this.text.set(search());
  }
}
