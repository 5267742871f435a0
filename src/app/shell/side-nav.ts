import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { includesRoute } from '../content/content';
import type { NavItem } from '../content/content-types';

@Component({
  selector: 'app-side-nav',
  imports: [NgTemplateOutlet, RouterLink],
  template: `
    <ng-template #list let-items>
      <ul>
        @for (item of items; track item) {
          <li>
            @if (item.children) {
              <details [open]="!folded() || includesRoute(item.children, path())">
                <summary>{{ item.title }}</summary>
                <ng-container *ngTemplateOutlet="list; context: { $implicit: item.children }" />
              </details>
            } @else {
              <a [routerLink]="item.route" [attr.aria-current]="item.route === path() ? 'page' : null">{{
                item.title
              }}</a>
            }
          </li>
        }
      </ul>
    </ng-template>
    <ng-container *ngTemplateOutlet="list; context: { $implicit: items() }" />
  `,
  styleUrl: './side-nav.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SideNav {
  readonly items = input.required<readonly NavItem[]>();
  readonly path = input.required<string>();
  /** Opens only the folders that hold the current page. */
  readonly folded = input(false);

  protected readonly includesRoute = includesRoute;

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      if (!includesRoute(this.items(), this.path())) return;
      // `scrollIntoView` would also move the page, and the place where Tab starts.
      const top = host.querySelector<HTMLElement>('[aria-current]')!.offsetTop;
      if (top < host.scrollTop || top > host.scrollTop + host.clientHeight - 40) {
        host.scrollTop = top - host.clientHeight / 2;
      }
    });
  }
}
