import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

export type Choices<V> = readonly (readonly [value: V, label: string])[];

/** A labelled select for values of any type. */
@Component({
  selector: 'tl-import-select',
  template: `
    <label class="tl-import-field">
      <span>{{ label() }}</span>
      <select #select class="tl-input" (change)="choose.emit(choices()[select.selectedIndex][0])">
        @for (choice of choices(); track choice[0]) {
          <option [selected]="choice[0] === value()">{{ choice[1] }}</option>
        }
      </select>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportSelect<V> {
  readonly label = input.required<string>();
  readonly choices = input.required<Choices<V>>();
  readonly value = input.required<unknown>();
  readonly choose = output<V>();
}

export function choicesOf<K extends string>(labels: Readonly<Record<K, string>>): Choices<K> {
  return Object.entries(labels) as [K, string][];
}
