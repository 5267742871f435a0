import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Carries the styles of ranges, which a directive cannot have. */
@Component({
  selector: 'tl-range-styles',
  template: '',
  host: { hidden: '' },
  styles: `
    .tl-ranges .tl-row:not(.tl-edited) {
      user-select: none;
    }

    /* A shadow, so that it shows over any background and on pinned cells. */
    .tl-cell.tl-in-range {
      box-shadow: inset 0 0 0 100vmax color-mix(in srgb, var(--_accent) 14%, transparent);
    }

    .tl-cell.tl-refused {
      box-shadow: inset 0 0 0 100vmax color-mix(in srgb, var(--_danger) 14%, transparent);
    }

    .tl-cell.tl-refused:not(:focus) {
      outline: 1px dashed var(--_danger);
      outline-offset: -2px;
    }

    @supports not (color: color-mix(in srgb, red, red)) {
      .tl-cell.tl-in-range {
        box-shadow: inset 0 0 0 100vmax var(--_selected);
      }
    }

    @media (forced-colors: active) {
      .tl-cell.tl-in-range:not(:focus) {
        outline: 1px solid Highlight;
        outline-offset: -1px;
      }
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RangeStyles {}
