import { inject } from '@angular/core';
import { createEffect, provideEffects } from '@ngrx/effects';
import { createTreeListFeature, provideTreeListFeature } from 'ngx-treelist/ngrx';
import { Employee, generateEmployees } from '../../data/employees';
import { Simulation } from '../../data/simulation';

export const employees = createTreeListFeature<Employee>({
  name: 'employees',
  parentIdField: 'managerId',
  dataSource: () => {
    const server = inject(Simulation);
    let lastId = 1000;
    return {
      load: generateEmployees,
      create: (employee) => server.reply(() => ({ ...employee, id: ++lastId })),
      update: (employee) => server.reply(() => employee),
      delete: () => server.reply(() => true),
    };
  },
});

// The app's own effect, which is asked before the data source.
const checkPermission = createEffect(
  (simulation = inject(Simulation)) =>
    employees.review(['create', 'update', 'delete'], ({ item }) =>
      simulation.vetoes() ? { veto: `You may not change ${item.name}.` } : null,
    ),
  { functional: true },
);

export const providers = [Simulation, provideTreeListFeature(employees), provideEffects({ checkPermission })];
