import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';

/** Radio buttons drawn as one segmented control. */
@Component({
  selector: 'app-choice',
  template: `
    <span aria-hidden="true">{{ label() }}</span>
    <div role="radiogroup" [attr.aria-label]="label()">
      @for (option of options(); track option[0]) {
        <label>
          <input
            type="radio"
            [name]="label()"
            [checked]="option[0] === value()"
            (change)="value.set(option[0])"
          />
          {{ option[1] }}
        </label>
      }
    </div>
  `,
  styleUrl: './choice.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Choice<V> {
  readonly label = input.required<string>();
  readonly options = input.required<readonly (readonly [value: V, label: string])[]>();
  readonly value = model.required<V>();
}

export const EDIT_MODES = [
  ['incell', 'In-cell'],
  ['inline', 'Inline'],
  ['popup', 'Popup'],
] as const;
