import { ChangeDetectionStrategy, Component, DOCUMENT, inject, input, linkedSignal } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Heading } from '../content/content-types';

/** A heading counts as reached when it is this near the top of the window, in pixels. */
const READING_LINE = 120;

/** "On this page": beside the text where there is room, and folded above it elsewhere. */
@Component({
  selector: 'app-page-outline',
  imports: [RouterLink],
  template: `
    <nav aria-label="On this page">
      <p>On this page</p>
      <button
        type="button"
        class="demo-button"
        [attr.aria-expanded]="isOpen()"
        (click)="isOpen.set(!isOpen())"
      >
        On this page
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="m7 10 5 5 5-5" /></svg>
      </button>
      <ul [class.open]="isOpen()">
        @for (heading of headings(); track heading.anchor) {
          <li>
            <a
              [routerLink]="[]"
              [fragment]="heading.anchor"
              [class.nested]="heading.depth > 2"
              [attr.aria-current]="heading === current() ? 'location' : null"
              >{{ heading.text }}</a
            >
          </li>
        }
      </ul>
    </nav>
  `,
  styleUrl: './page-outline.css',
  host: { '(window:scroll)': 'findCurrent()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageOutline {
  readonly headings = input.required<readonly Heading[]>();

  private readonly document = inject(DOCUMENT);
  protected readonly isOpen = linkedSignal({ source: this.headings, computation: () => false });
  protected readonly current = linkedSignal({
    source: this.headings,
    computation: (): Heading | undefined => undefined,
  });

  protected findCurrent(): void {
    const topOf = ({ anchor }: Heading): number =>
      this.document.getElementById(anchor)?.getBoundingClientRect().top ?? Infinity;
    this.current.set(
      this.headings()
        .filter((heading) => topOf(heading) < READING_LINE)
        .pop(),
    );
  }
}
