import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { pages } from '../routes';
import { PAGE_GROUPS } from './page';
import { Theme } from './theme';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  protected readonly theme = inject(Theme);
  protected readonly isMenuOpen = signal(false);
  protected readonly groups = PAGE_GROUPS.map((name) => ({
    name,
    pages: pages.filter(({ group }) => group === name),
  })).filter((group) => group.pages.length);
}
