import { CdkCopyToClipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, resource } from '@angular/core';
import { highlight } from './highlight';

/** Shows the files that a page is built from. The build copies `pages/` to `source/`. */
@Component({
  selector: 'app-source-view',
  imports: [CdkCopyToClipboard],
  template: `
    <div class="bar" role="group" aria-label="Source files">
      @for (name of files(); track name) {
        <button
          type="button"
          class="demo-button file"
          [attr.aria-pressed]="name === file()"
          (click)="file.set(name)"
        >
          {{ name.split('/').at(-1) }}
        </button>
      }
      <button
        type="button"
        class="demo-button copy"
        [cdkCopyToClipboard]="text()"
        (cdkCopyToClipboardCopied)="isCopied.set($event)"
      >
        {{ isCopied() ? 'Copied' : 'Copy source' }}
      </button>
    </div>
    @if (source.error(); as error) {
      <p role="alert">{{ error.message }}</p>
    }
    <pre
      tabindex="0"
      role="region"
      aria-label="Source code"
    >@for (token of tokens(); track $index) {<span [class]="token.kind">{{ token.text }}</span>}</pre>
  `,
  styleUrl: './source-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceView {
  readonly folder = input.required<string>();
  readonly files = input.required<readonly string[]>();

  protected readonly file = linkedSignal(() => this.files()[0]);
  protected readonly isCopied = linkedSignal({ source: this.file, computation: () => false });
  protected readonly source = resource({
    params: () => `source/${this.folder()}/${this.file()}`,
    loader: async ({ params: address, abortSignal }) => {
      const response = await fetch(address, { signal: abortSignal });
      if (!response.ok) throw new Error(`${address} could not be loaded (${response.status}).`);
      return response.text();
    },
  });
  protected readonly text = computed(() => (this.source.hasValue() ? this.source.value() : ''));
  protected readonly tokens = computed(() => highlight(this.text()));
}
