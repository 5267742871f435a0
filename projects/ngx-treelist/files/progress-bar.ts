import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

/** A labelled progress bar with a button that stops the work. */
@Component({
  selector: 'tl-progress-bar',
  template: `
    <span>{{ label() }}</span>
    <progress [value]="value()" [attr.aria-label]="label()"></progress>
    <button type="button" class="tl-button" (click)="stop.emit()">{{ stopLabel() }}</button>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 12px;
    }
    progress {
      flex: 1;
      min-width: 40px;
      accent-color: var(--_accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressBar {
  readonly label = input.required<string>();
  readonly value = input.required<number>();
  readonly stopLabel = input.required<string>();
  readonly stop = output();
}
