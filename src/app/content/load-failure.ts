import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

@Component({
  selector: 'app-load-failure',
  template: `
    <span role="alert">{{ subject() }} could not be loaded. Check your connection.</span>
    <button type="button" class="demo-button" (click)="retry.emit()">Try again</button>
  `,
  host: { class: 'demo-panel demo-controls' },
  styles: ':host { margin-block: 16px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadFailure {
  readonly subject = input.required<string>();
  readonly retry = output();
}
