import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, input, resource, Type } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Content } from '../content/content';
import type { Page } from '../shell/page';
import { SourceView } from './source-view';

@Component({
  selector: 'app-page-frame',
  imports: [NgComponentOutlet, RouterLink, SourceView],
  templateUrl: './page-frame.html',
  styleUrl: './page-frame.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageFrame {
  readonly page = input.required<Page>();
  /** Null where the demo cannot run, for lack of a server. */
  readonly demo = input.required<Type<unknown> | null>();

  private readonly files = inject(Content);
  protected readonly content = resource({
    params: () => this.page().path,
    loader: ({ params: path }) => this.files.demo(path),
  });
}
