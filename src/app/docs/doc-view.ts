import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { DocPage } from '../content/content-types';
import { LoadFailure } from '../content/load-failure';
import { NotFound } from '../shell/not-found';
import { PageOutline } from './page-outline';
import { Prose } from './prose';

export type DocResult = DocPage | 'missing' | 'failed';

/** A page of the manual or the reference. */
@Component({
  selector: 'app-doc-view',
  imports: [LoadFailure, NotFound, PageOutline, Prose, RouterLink],
  templateUrl: './doc-view.html',
  styleUrl: './doc-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocView {
  readonly result = input.required<DocResult>();

  private readonly router = inject(Router);

  protected retry(): void {
    void this.router.navigateByUrl(this.router.url, { onSameUrlNavigation: 'reload', replaceUrl: true });
  }
}
