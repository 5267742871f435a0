import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Simulation } from '../data/simulation';

@Component({
  selector: 'app-simulation-switches',
  template: `
    @for (option of options; track option.label) {
      <label>
        <input
          type="checkbox"
          role="switch"
          [checked]="option.isOn()"
          (change)="option.isOn.set(!option.isOn())"
        />
        {{ option.label }}
      </label>
    }
  `,
  host: { class: 'demo-controls' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SimulationSwitches {
  private readonly simulation = inject(Simulation);
  protected readonly options = [
    { label: 'Veto changes', isOn: this.simulation.vetoes },
    { label: 'Slow server', isOn: this.simulation.delays },
    { label: 'Flaky server', isOn: this.simulation.isFlaky },
    { label: 'Failing server', isOn: this.simulation.fails },
  ];
}
