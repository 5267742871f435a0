import { computed, inject } from '@angular/core';
import { signalStore, withComputed, withHooks } from '@ngrx/signals';
import { withTreeList } from 'ngx-treelist/signals';
import type { Observable } from 'rxjs';
import { Simulation } from '../../data/simulation';

export interface Job {
  id: number;
  parentId: number | null;
  name: string;
  site: string;
  /** One of the site's rooms. */
  room: string | null;
  skills: string[];
  effort: { hours: number | null; done: number | null };
}

export const SKILLS = ['Carpentry', 'Electrics', 'Lighting', 'Painting', 'Rigging', 'Sound'];
export const ROOMS: Record<string, string[] | undefined> = {
  Theatre: ['Main stage', 'Foyer', 'Fly floor'],
  Workshop: ['Wood shop', 'Paint frame', 'Store'],
};

const job = (
  id: number,
  parentId: number | null,
  name: string,
  site: string,
  room: string | null,
  skills: string[],
  hours: number | null,
  done: number | null,
): Job => ({ id, parentId, name, site, room, skills, effort: { hours, done } });

const JOBS = [
  job(1, null, 'Build the set', 'Workshop', null, [], null, null),
  job(2, 1, 'Staircase', 'Workshop', 'Wood shop', ['Carpentry'], 40, 1),
  job(3, 1, 'Backdrop', 'Workshop', 'Paint frame', ['Painting', 'Rigging'], 28, 0.6),
  job(4, 1, 'Street lamps', 'Workshop', 'Store', ['Electrics', 'Painting'], 12, 0.25),
  job(5, null, 'Get in', 'Theatre', null, [], null, null),
  job(6, 5, 'Hang the lights', 'Theatre', 'Fly floor', ['Lighting', 'Rigging'], 16, 0.1),
  job(7, 5, 'Sound check', 'Theatre', 'Main stage', ['Sound'], 6, 0),
];

export const CrewStore = signalStore(
  withTreeList<Job>({
    fields: { parentId: 'parentId' },
    optimistic: true,
    dataSource: (simulation = inject(Simulation)) => {
      let lastId = JOBS.length;
      const accept = (): Observable<void> => simulation.reply(() => undefined);
      return {
        load: () => simulation.reply(() => JOBS),
        create: (item) => simulation.reply(() => ({ ...item, id: ++lastId })),
        update: accept,
        delete: accept,
      };
    },
  }),
  withComputed(({ rows }) => ({
    hoursLeft: computed(() =>
      Math.round(rows().reduce((sum, { effort }) => sum + (effort.hours ?? 0) * (1 - (effort.done ?? 0)), 0)),
    ),
  })),
  withHooks({
    onInit(store, simulation = inject(Simulation)) {
      store.review(['create', 'update', 'delete'], () =>
        simulation.vetoes() ? { veto: 'The rota is closed.' } : null,
      );
    },
  }),
);
