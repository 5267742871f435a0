import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { pageGroups } from '../pages/all-pages';
import { IS_STATIC_SITE } from '../shell/static-site';

@Component({
  selector: 'app-demo-index',
  imports: [RouterLink],
  template: `
    <h1 class="page-title">Demos</h1>
    <p>Each demo comes with all of its source, and with links to the pages of the manual that explain it.</p>
    @for (group of groups; track group.name) {
      <h2>{{ group.name }}</h2>
      <div>
        @for (page of group.pages; track page.path) {
          <a class="card" [routerLink]="'/' + page.path">
            <strong>{{ page.title }}</strong>
            {{ page.description }}
            @if (page.needsServer && isStaticSite) {
              <small>Needs the reference server</small>
            }
          </a>
        }
      </div>
    }
  `,
  styles: `
    :host {
      display: block;
      max-width: 1130px;
      margin: 8px auto 0;
    }
    p {
      color: var(--muted);
      font-size: 1rem;
    }
    h2 {
      margin: 28px 0 10px;
      font-size: 1.125rem;
      font-weight: 640;
    }
    div {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
      gap: 12px;
    }
    small {
      color: var(--warning);
      font-weight: 550;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DemoIndex {
  protected readonly groups = pageGroups;
  protected readonly isStaticSite = IS_STATIC_SITE;
}
