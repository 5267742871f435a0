import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  ResourceRef,
} from '@angular/core';
import type { DemoContent } from '../content/content-types';
import { CopyButton } from '../content/copy-button';
import { LoadFailure } from '../content/load-failure';

/** Shows every file that a demo is built from. */
@Component({
  selector: 'app-source-view',
  imports: [CopyButton, LoadFailure],
  template: `
    @if (content().error()) {
      <app-load-failure subject="The source" (retry)="content().reload()" />
    } @else if (file(); as shown) {
      <div class="code">
        <div class="files" role="group" aria-label="Source files">
          @for (each of files(); track each.path) {
            <button
              type="button"
              [attr.aria-pressed]="each === shown"
              (click)="file.set(each); code.scrollTo(0, 0)"
            >
              {{ each.path.replace(folder() + '/', '') }}
            </button>
          }
        </div>
        <div class="bar">
          <span>src/app/{{ shown.path }}</span>
          <app-copy-button [from]="code" />
        </div>
        <pre
          #code
          tabindex="0"
          role="region"
          aria-label="Source code"
        ><code [innerHTML]="shown.html"></code></pre>
      </div>
      @if (packages()) {
        <p class="demo-note">
          Besides Angular and the library, these files import <code>{{ packages() }}</code>.
        </p>
      }
    }
  `,
  styleUrl: './source-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceView {
  readonly content = input.required<ResourceRef<DemoContent | undefined>>();
  /** The demo's own folder, which the list of files leaves out of their names. */
  readonly folder = input.required<string>();

  private readonly loaded = computed(() => (this.content().hasValue() ? this.content().value() : undefined));
  protected readonly files = computed(() => {
    const isShared = ({ path }: { path: string }): number => Number(!path.startsWith(`${this.folder()}/`));
    return [...(this.loaded()?.files ?? [])].sort((a, b) => isShared(a) - isShared(b));
  });
  protected readonly file = linkedSignal(() => this.files().at(0));
  protected readonly packages = computed(() => this.loaded()?.packages.join(', '));
}
