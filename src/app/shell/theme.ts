import { DOCUMENT, inject, Injectable, signal } from '@angular/core';

const STORAGE_KEY = 'showcase-theme';

/** Follows the system's colour scheme until the visitor picks one. */
@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly root = inject(DOCUMENT).documentElement;
  private readonly system = matchMedia('(prefers-color-scheme: dark)');
  readonly isDark = signal(this.system.matches);

  constructor() {
    this.system.addEventListener('change', ({ matches }) => {
      if (!this.root.dataset['theme']) this.isDark.set(matches);
    });
    const chosen = localStorage.getItem(STORAGE_KEY);
    if (chosen) this.apply(chosen);
  }

  toggle(): void {
    const theme = this.isDark() ? 'light' : 'dark';
    this.apply(theme);
    localStorage.setItem(STORAGE_KEY, theme);
  }

  private apply(theme: string): void {
    this.root.dataset['theme'] = theme;
    this.isDark.set(theme === 'dark');
  }
}
