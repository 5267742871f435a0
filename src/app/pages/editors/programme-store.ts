import { inject } from '@angular/core';
import { createEffect, provideEffects } from '@ngrx/effects';
import { createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';
import type { Observable } from 'rxjs';
import { Simulation } from '../../data/simulation';

export interface Slot {
  id: number;
  dayId: number | null;
  name: string;
  starts: string;
  ends: string;
  announced: string;
  colour: string;
}

const SLOTS: [dayId: number | null, name: string, starts: string, ends: string, colour: string][] = [
  [null, 'Thursday', '09:00', '17:00', '#3556d4'],
  [1, 'Opening talk', '09:30', '10:15', '#0f8b6d'],
  [1, 'Forms workshop', '10:45', '12:30', '#c2571a'],
  [1, 'Lightning talks', '14:00', '15:30', '#0f8b6d'],
  [null, 'Friday', '09:00', '15:00', '#3556d4'],
  [5, 'Testing clinic', '09:30', '11:00', '#c2571a'],
  [5, 'Closing panel', '13:30', '14:45', '#8a3ffc'],
];

function slots(): Slot[] {
  return SLOTS.map(([dayId, name, starts, ends, colour], at) => {
    return { id: at + 1, dayId, name, starts, ends, colour, announced: `2027-03-0${at + 1}T08:00` };
  });
}

export const programme = createTreeListFeature<Slot>({
  name: 'programme',
  parentIdField: 'dayId',
  // A change shows at once, and is taken back if the server fails.
  optimistic: true,
  dataSource: () => {
    const server = inject(Simulation);
    const echo = (slot: Slot): Observable<Slot> => server.reply(() => slot);
    let lastId = SLOTS.length;
    return { load: slots, create: (slot) => echo({ ...slot, id: ++lastId }), update: echo, delete: echo };
  },
});

const checkPermission = createEffect(
  (simulation = inject(Simulation)) =>
    programme.review(['create', 'update', 'delete'], () =>
      simulation.vetoes() ? { veto: 'The programme is final.' } : null,
    ),
  { functional: true },
);

export const providers = [Simulation, provideTreeListFeature(programme), provideEffects({ checkPermission })];
