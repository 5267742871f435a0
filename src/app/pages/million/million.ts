import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeListModule } from 'ngx-treelist';
import { generateParts, PART_STATUSES } from '../../data/parts';

@Component({
  selector: 'app-million',
  imports: [TreeListModule],
  templateUrl: './million.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Million {
  protected readonly parts = signal(generateParts(1_000_000));
  protected readonly statuses = PART_STATUSES;
  protected readonly required = Validators.required;

  /** New objects in reverse, so that the list has to index them all again. Its old rows take input meanwhile. */
  protected reload(): void {
    this.parts.update((parts) => parts.map((part) => ({ ...part })).reverse());
  }
}
