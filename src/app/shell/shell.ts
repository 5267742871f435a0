import { LocationStrategy, NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  Router,
  RouterLink,
  RouterOutlet,
} from '@angular/router';
import { Content, includesRoute } from '../content/content';
import type { NavItem } from '../content/content-types';
import { LoadFailure } from '../content/load-failure';
import { pageGroups } from '../pages/all-pages';
import { SearchButton } from '../search/search-button';
import { moveFocusOnNavigation, pathOf } from './navigation-focus';
import { SideNav } from './side-nav';
import { Theme } from './theme';

const DEMOS: readonly NavItem[] = [
  { title: 'Overview', route: '/demos' },
  ...pageGroups.map(({ name, pages }) => ({
    title: name,
    children: pages.map(({ title, path }) => ({ title, route: `/${path}` })),
  })),
];

@Component({
  selector: 'app-root',
  imports: [LoadFailure, NgTemplateOutlet, RouterLink, RouterOutlet, SearchButton, SideNav],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  host: {
    '[class.has-side]': 'items().length',
    '[class.menu-open]': 'isMenuOpen()',
    '(keydown.escape)': 'isMenuOpen.set(false)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  private readonly navigation = inject(Content).navigation;
  private readonly locationStrategy = inject(LocationStrategy);

  protected readonly theme = inject(Theme);
  protected readonly isMenuOpen = signal(false);
  protected readonly path = signal('');
  /** The address whose code could not be loaded. */
  protected readonly failedUrl = signal<string | null>(null);
  protected readonly areas = [
    { name: 'manual', title: 'Manual' },
    { name: 'demos', title: 'Demos' },
    { name: 'reference', title: 'Reference' },
  ];
  protected readonly area = computed(() =>
    includesRoute(DEMOS, this.path()) ? 'demos' : this.path().split('/')[1],
  );
  protected readonly items = computed(() => {
    const area = this.area();
    if (area === 'manual' || area === 'reference') return this.navigation()[area];
    return area === 'demos' ? DEMOS : [];
  });

  constructor() {
    moveFocusOnNavigation();
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        if (event instanceof NavigationEnd) this.path.set(pathOf(event.urlAfterRedirects));
        if (
          event instanceof NavigationEnd ||
          event instanceof NavigationSkipped ||
          event instanceof NavigationError
        ) {
          this.failedUrl.set(event instanceof NavigationError ? event.url : null);
          this.isMenuOpen.set(false);
        }
      });
  }

  /** Loads the document again, since a browser remembers that a module failed to load. */
  protected reloadAt(url: string): void {
    this.locationStrategy.pushState(null, '', url, '');
    location.reload();
  }
}
