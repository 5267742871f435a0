import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-not-found',
  imports: [RouterLink],
  template: `
    <h1 class="page-title">Page not found</h1>
    <p>
      There is no page at this address. It may have a new name: search for it, or start from one of these.
    </p>
    <div class="related">
      <a routerLink="/manual">Manual</a>
      <a routerLink="/demos">Demos</a>
      <a routerLink="/reference">Reference</a>
    </div>
  `,
  styles: `
    :host {
      display: block;
      max-width: 36rem;
      margin: 12vh auto;
    }
    p {
      color: var(--muted);
      font-size: 1rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFound {}
