import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, Type } from '@angular/core';
import type { Page } from './page';
import { SourceView } from './source-view';

@Component({
  selector: 'app-page-frame',
  imports: [NgComponentOutlet, SourceView],
  template: `
    <header>
      <h1>{{ page().title }}</h1>
      <p>{{ page().description }}</p>
    </header>
    <section class="demo" aria-label="Demo"><ng-container *ngComponentOutlet="demo()" /></section>
    <app-source-view [folder]="page().path" [files]="page().sources" />
  `,
  host: { '[class.narrow]': 'page().group === "Start here"' },
  styleUrl: './page-frame.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageFrame {
  readonly page = input.required<Page>();
  readonly demo = input.required<Type<unknown>>();
}
