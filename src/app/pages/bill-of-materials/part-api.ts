import { inject, Injectable } from '@angular/core';
import type { TreeListChanges, TreeListKey, TreeListOption } from 'ngx-treelist';
import type { Observable } from 'rxjs';
import { Simulation } from '../../data/simulation';
import type { Part } from './part';

const SUPPLIERS: readonly TreeListOption[] = [
  'Alder',
  'Birch',
  'Cedar',
  'Elm',
  'Hazel',
  'Larch',
  'Maple',
  'Rowan',
]
  .flatMap((name) =>
    ['Castings', 'Fasteners', 'Metals', 'Rubber', 'Tubing'].map((trade) => `${name} ${trade}`),
  )
  .map((label, at) => ({ value: 100 + at, label }));

type Line = [
  parentId: number | null,
  name: string,
  quantity: number,
  unit: string,
  material?: string,
  supplierId?: number,
  price?: number,
];

const LINES: Line[] = [
  [null, 'Touring bicycle', 1, 'pcs'],
  [1, 'Frame set', 1, 'set'],
  [2, 'Frame', 1, 'pcs', 'Steel', 104, 310],
  [2, 'Fork', 1, 'pcs', 'Steel', 119, 86.5],
  [2, 'Headset', 1, 'set', 'Aluminium', 110, 24.9],
  [1, 'Wheel', 2, 'pcs'],
  [6, 'Rim', 1, 'pcs', 'Aluminium', 127, 41],
  [6, 'Spoke', 36, 'pcs', 'Steel', 106, 0.45],
  [6, 'Nipple', 36, 'pcs', 'Brass', 106, 0.08],
  [6, 'Tyre', 1, 'pcs', 'Rubber', 133, 32],
  [1, 'Brake cable', 2.4, 'm', 'Steel', 137, 1.2],
  [1, 'Saddle', 1, 'pcs', 'Leather'],
];

/** A pretend server. */
@Injectable()
export class PartApi {
  private readonly simulation = inject(Simulation);
  private parts: Part[] = LINES.map(
    ([parentId, name, quantity, unit, material = '', supplierId = null, price = null], at) => ({
      id: at + 1,
      parentId,
      name,
      quantity,
      unit,
      material,
      supplierId,
      price,
      due: supplierId ? `2027-02-${10 + at}` : null,
      isReleased: at === 2,
    }),
  );
  private lastId = LINES.length;

  load(): Observable<Part[]> {
    return this.simulation.reply(() => this.parts);
  }

  create(part: Part): Observable<Part> {
    return this.simulation.reply(() => {
      const saved = { ...part, id: ++this.lastId };
      this.parts = [...this.parts, saved];
      return saved;
    });
  }

  update(id: TreeListKey, changes: TreeListChanges<Part>): Observable<void> {
    return this.simulation.reply(() => {
      this.parts = this.parts.map((part) => (part.id === id ? { ...part, ...changes } : part));
    });
  }

  delete(ids: readonly TreeListKey[]): Observable<void> {
    return this.simulation.reply(() => {
      this.parts = this.parts.filter(({ id }) => !ids.includes(id));
    });
  }

  findSuppliers(text: string): Observable<TreeListOption[]> {
    return this.simulation.reply(() =>
      SUPPLIERS.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())),
    );
  }

  suppliersById(ids: readonly unknown[]): Observable<TreeListOption[]> {
    return this.simulation.reply(() => SUPPLIERS.filter(({ value }) => ids.includes(value)));
  }
}
