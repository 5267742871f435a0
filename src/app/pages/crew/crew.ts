import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { max, min, required, validate } from '@angular/forms/signals';
import { TreeListColumnDefinition, TreeListModule } from 'ngx-treelist';
import { fromSignalForms } from 'ngx-treelist/signal-forms';
import { TreeListSignalStore } from 'ngx-treelist/signals';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { Simulation } from '../../data/simulation';
import { CrewStore, Job, ROOMS, SKILLS } from './crew-store';
import { ProgressCell } from './progress-cell';

@Component({
  selector: 'app-crew',
  imports: [TreeListModule, TreeListSignalStore, SimulationSwitches],
  providers: [Simulation, CrewStore],
  template: `
    <div class="demo-controls"><app-simulation-switches class="demo-end" /></div>
    <tl-tree-list
      class="demo-list"
      aria-label="Jobs"
      editMode="inline"
      defaultExpanded
      sortable
      filterMenu
      [tlSignalStore]="store"
      [columns]="columns"
      [schema]="schema"
      [createItem]="newJob"
    >
      <tl-toolbar><button tlCommand="add">Add</button><tl-search-box class="demo-end" /></tl-toolbar>
      <tl-command-column />
    </tl-tree-list>
    <p class="demo-note">
      <strong>{{ store.hoursLeft() }} hours are left.</strong> The rooms on offer depend on the site.
    </p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Crew {
  protected readonly store = inject(CrewStore);

  protected readonly columns: TreeListColumnDefinition<Job>[] = [
    { field: 'name', title: 'Job', minWidth: 170 },
    { field: 'site', width: 110, options: Object.keys(ROOMS) },
    { field: 'room', width: 130, lookup: { options: ({ site }) => ROOMS[site] ?? [] } },
    { field: 'skills', minWidth: 200, options: SKILLS, lookup: { multiple: true } },
    {
      title: 'Effort',
      columns: [
        { field: 'effort.hours', type: 'number', width: 110, aggregate: 'sum' },
        { field: 'effort.done', type: 'percent', width: 150, cell: ProgressCell },
      ],
    },
  ];

  protected readonly schema = fromSignalForms<Job>((job) => {
    required(job.name);
    min(job.effort.hours, 0);
    min(job.effort.done, 0);
    max(job.effort.done, 1);
    validate(job.room, ({ value, valueOf }) => {
      const room = value();
      return room && !ROOMS[valueOf(job.site)]?.includes(room)
        ? { kind: 'room', message: 'Not at this site.' }
        : null;
    });
  });

  protected readonly newJob = (parent: Job | null): Partial<Job> => ({
    name: '',
    site: parent?.site ?? 'Theatre',
    room: null,
    skills: [],
    effort: { hours: null, done: 0 },
  });
}
