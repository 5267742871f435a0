import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Carries the styles of cut rows, which a directive cannot have. */
@Component({
  selector: 'tl-copy-styles',
  template: '',
  host: { hidden: '' },
  styles: `
    .tl-row.tl-cut {
      border-bottom: 1px dashed var(--_outline);
      color: var(--_muted);
      font-style: italic;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyStyles {}
