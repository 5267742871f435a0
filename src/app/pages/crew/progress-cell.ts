import { ChangeDetectionStrategy, Component, input } from '@angular/core';

@Component({
  selector: 'app-progress-cell',
  template: `
    @if (value() !== null) {
      <span class="bar"><span [style.width.%]="100 * (value() ?? 0)"></span></span>
      <span class="text">{{ text() }}</span>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex: 1;
      align-items: center;
      gap: 8px;
    }
    .bar {
      flex: 1;
      overflow: hidden;
      border-radius: 3px;
      background: var(--border);
    }
    .bar > span {
      display: block;
      height: 6px;
      background: var(--accent);
    }
    .text {
      width: 5ch;
      text-align: end;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressCell {
  readonly value = input.required<number | null>();
  readonly text = input.required<string>();
}
