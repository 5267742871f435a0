import { inject, Injectable } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { Simulation } from '../../data/simulation';

export interface BudgetLine {
  id: number;
  parentId: number | null;
  name: string;
  amount: number | null;
}

const BUDGET = {
  Venue: { Hall: 4200, Stage: 1350, Cleaning: 480 },
  Catering: { Lunch: 2760, Coffee: 640, Reception: 1900 },
  Speakers: { Travel: 3100, Hotels: 2450, Gifts: 300 },
};

/** A pretend server. Like a real one, it gives out ids, tidies names and has other users. */
@Injectable()
export class BudgetApi {
  private readonly simulation = inject(Simulation);
  private readonly lines = new Map<number, BudgetLine>();
  private lastId = 0;

  constructor() {
    for (const [group, amounts] of Object.entries(BUDGET)) {
      const { id: parentId } = this.insert({ parentId: null, name: group, amount: null });
      for (const [name, amount] of Object.entries(amounts)) this.insert({ parentId, name, amount });
    }
  }

  list(): Promise<BudgetLine[]> {
    return this.reply(() => [...this.lines.values()]);
  }

  create(line: BudgetLine): Promise<BudgetLine> {
    return this.reply(() => this.insert(line));
  }

  update(id: number, changes: Partial<BudgetLine>): Promise<BudgetLine> {
    return this.reply(() => {
      const line = this.lines.get(id);
      if (!line) throw new Error('This line has been deleted.');
      return this.store({ ...line, ...changes });
    });
  }

  delete(id: number): Promise<void> {
    return this.reply(() => this.remove(id));
  }

  addAsColleague(): void {
    this.insert({ parentId: null, name: `Extra ${this.lastId + 1}, from a colleague`, amount: 250 });
  }

  private insert(line: Omit<BudgetLine, 'id'>): BudgetLine {
    return this.store({ ...line, id: ++this.lastId });
  }

  private store(line: BudgetLine): BudgetLine {
    const tidied = { ...line, name: line.name.trim().replace(/^./u, (first) => first.toUpperCase()) };
    this.lines.set(line.id, tidied);
    return tidied;
  }

  private remove(id: number): void {
    this.lines.delete(id);
    for (const line of this.lines.values()) if (line.parentId === id) this.remove(line.id);
  }

  private reply<V>(answer: () => V): Promise<V> {
    return firstValueFrom(this.simulation.reply(() => structuredClone(answer())));
  }
}
