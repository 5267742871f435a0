import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeListCommandEvent, TreeListModule } from 'ngx-treelist';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { Simulation } from '../../data/simulation';
import { BudgetApi, BudgetLine } from './budget-api';

@Component({
  selector: 'app-saving',
  imports: [TreeListModule, SimulationSwitches],
  providers: [Simulation, BudgetApi],
  templateUrl: './saving.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Saving {
  private readonly simulation = inject(Simulation);
  private reloadCount = 0;
  protected readonly api = inject(BudgetApi);
  protected readonly lines = signal<BudgetLine[]>([]);
  protected readonly required = Validators.required;

  constructor() {
    void this.reload();
    this.simulation.delays.set(true);
  }

  protected save(event: TreeListCommandEvent<BudgetLine>): void {
    if (this.simulation.vetoes()) return event.cancel('The budget is approved and locked.');
    event.waitUntil(this.saveThenReload(event));
  }

  private async saveThenReload(event: TreeListCommandEvent<BudgetLine>): Promise<BudgetLine | void> {
    const saved = await this.write(event);
    await this.reload();
    // Its id tells the list which of the reloaded rows is the new one.
    return saved;
  }

  private write({
    command,
    item,
    changes = {},
  }: TreeListCommandEvent<BudgetLine>): Promise<BudgetLine | void> {
    if (command === 'create') return this.api.create(item);
    return command === 'update' ? this.api.update(item.id, changes) : this.api.delete(item.id);
  }

  private async reload(): Promise<void> {
    const turn = ++this.reloadCount;
    // The change is saved by now, so a reload that fails must not fail it.
    const lines = await this.api.list().catch(() => null);
    // Answers can overtake each other, and only the newest is true.
    if (lines && turn === this.reloadCount) this.lines.set(lines);
  }
}
