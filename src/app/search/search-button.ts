import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { SearchDialog } from './search-dialog';

/** Places that have their own use for keys. */
const TAKES_KEYS =
  'input, textarea, select, [contenteditable], dialog, [role="dialog"], [role="menu"], [role="listbox"], [role="combobox"], tl-tree-list, tl-tree-view, tl-explorer';

/** Opens the search, by a click or a key. */
@Component({
  selector: 'app-search-button',
  imports: [SearchDialog],
  template: `
    <button
      type="button"
      class="demo-button"
      aria-label="Search the site"
      aria-haspopup="dialog"
      aria-keyshortcuts="/ Control+K Meta+K"
      (click)="isOpen.set(true)"
    >
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
        <circle cx="11" cy="11" r="6" />
        <path d="m16 16 4 4" />
      </svg>
      <span>Search the site</span>
      <kbd aria-hidden="true">/</kbd>
    </button>
    @if (isOpen()) {
      <app-search-dialog (closed)="isOpen.set(false)" />
    }
  `,
  styleUrl: './search-button.css',
  host: { '(document:keydown)': 'openByKey($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchButton {
  protected readonly isOpen = signal(false);

  protected openByKey(event: KeyboardEvent): void {
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/';
    if (!isShortcut || event.defaultPrevented || (event.target as Element).closest(TAKES_KEYS)) return;
    event.preventDefault();
    this.isOpen.set(true);
  }
}
