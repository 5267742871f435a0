import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TreeListModule } from 'ngx-treelist';
import { generateParts, Part } from '../../data/parts';

const REMARKS = [
  'Check the tolerances against the latest drawing before ordering.',
  'The supplier needs six weeks of notice in summer.',
  'Store it dry, away from solvents, and turn the stock over twice a year.',
];

@Component({
  selector: 'app-wrapped',
  imports: [TreeListModule],
  templateUrl: './wrapped.html',
  styles: `
    :host ::ng-deep .retired {
      color: var(--muted);
      font-style: italic;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Wrapped {
  protected readonly parts = signal(
    generateParts(100_000).map((part) => ({ ...part, notes: REMARKS.slice(part.quantity % 4).join(' ') })),
  );
  protected readonly isCurrent = (part: Part): boolean => part.status !== 'Retired';
  protected readonly classOf = (part: Part): string => (this.isCurrent(part) ? '' : 'retired');
}
