import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TreeListKey, TreeListLoadChildren, TreeListModule } from 'ngx-treelist';
import { Directory, Person } from './directory';

@Component({
  selector: 'app-load-on-demand',
  imports: [TreeListModule],
  templateUrl: './load-on-demand.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadOnDemand {
  protected readonly directory = new Directory();
  protected readonly people = signal(this.directory.teamOf(null));
  protected readonly reloads = signal(false);

  protected readonly loadTeam: TreeListLoadChildren<Person> = ({ id }) => this.directory.fetchTeam(id);
  protected readonly managersOf = (key: TreeListKey): number[] => this.directory.managersOf(+key);
}
