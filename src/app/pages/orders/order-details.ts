import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { TreeListModule } from 'ngx-treelist';
import { Order, STATUSES } from './order';

@Component({
  selector: 'app-order-details',
  imports: [TreeListModule],
  template: `
    <form (submit)="$event.preventDefault(); noteChange.emit(note.value)">
      <label
        >Note for the warehouse <textarea #note class="demo-input" rows="3" [value]="order().note"></textarea>
      </label>
      <button class="demo-button">Save note</button>
    </form>
    <tl-tree-list density="compact" [aria-label]="'History of ' + order().name" [data]="history()">
      <tl-column field="step" minWidth="100" />
      <tl-column field="day" type="date" width="120" />
    </tl-tree-list>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
      align-items: start;
      gap: 16px;
      max-width: 760px;
    }
    form,
    label {
      display: grid;
      gap: 6px;
    }
    textarea {
      padding-block: 6px;
    }
    button {
      justify-self: start;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderDetails {
  readonly order = input.required<Order>();
  readonly noteChange = output<string>();

  protected readonly history = computed(() =>
    STATUSES.slice(0, STATUSES.indexOf(this.order().status ?? '') + 1).map((step, id) => ({
      id,
      step,
      day: `2026-12-1${id * 3}`,
    })),
  );
}
