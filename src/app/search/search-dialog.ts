import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { LoadFailure } from '../content/load-failure';
import { SiteSearch } from './site-search';

@Component({
  selector: 'app-search-dialog',
  imports: [LoadFailure, RouterLink],
  templateUrl: './search-dialog.html',
  styleUrl: './search-dialog.css',
  host: { '(click)': 'closeOnClick($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchDialog {
  readonly closed = output();

  private readonly router = inject(Router);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');

  protected readonly finder = inject(SiteSearch).finder;
  protected readonly query = signal('');
  protected readonly results = computed(() => {
    const found = this.finder.hasValue() ? this.finder.value().find(this.query()) : [];
    return found.map((result) => ({ ...result, url: this.router.parseUrl(result.entry.route) }));
  });
  protected readonly active = linkedSignal({ source: this.results, computation: () => 0 });
  protected readonly status = computed(() => {
    const count = this.results().length;
    if (this.finder.isLoading()) return 'Loading the index…';
    if (!this.query().trim()) return 'Type a task, such as “lock a row”, or a name, such as editMode.';
    if (!count) return `Nothing was found for “${this.query().trim()}”.`;
    return count === 1 ? '1 result' : `${count} results`;
  });

  constructor() {
    afterNextRender(() => this.dialog().nativeElement.showModal());
  }

  protected handleKey(event: KeyboardEvent): void {
    const count = this.results().length;
    if (!count || event.isComposing) return;
    if (event.key === 'Enter') {
      event.preventDefault();
      void this.router.navigateByUrl(this.results()[this.active()].url);
      this.dialog().nativeElement.close();
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      this.active.update((index) => (index + (event.key === 'ArrowDown' ? 1 : count - 1)) % count);
      const options = this.dialog().nativeElement.querySelectorAll('[role="option"]');
      options[this.active()]?.scrollIntoView({ block: 'nearest' });
    }
  }

  /** A click on the backdrop has the dialog itself as its target. */
  protected closeOnClick(event: MouseEvent): void {
    const dialog = this.dialog().nativeElement;
    const isFollowed = event.defaultPrevented && (event.target as Element).closest('a');
    if (event.target === dialog || isFollowed) dialog.close();
  }
}
