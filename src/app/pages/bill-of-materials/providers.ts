import { inject } from '@angular/core';
import { createEffect, provideEffects } from '@ngrx/effects';
import { Simulation } from '../../data/simulation';
import { partList, partProviders } from './part-store';

const checkPermission = createEffect(
  (simulation = inject(Simulation)) =>
    partList.review(['create', 'update', 'delete'], () =>
      simulation.vetoes() ? { veto: 'The design is frozen.' } : null,
    ),
  { functional: true },
);

export const providers = [Simulation, partProviders, provideEffects({ checkPermission })];
