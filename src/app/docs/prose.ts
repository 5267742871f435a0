import { LocationStrategy } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  inputBinding,
  untracked,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { Router } from '@angular/router';
import { CopyButton } from '../content/copy-button';

/** Shows generated HTML through Angular's sanitiser, then adds what that does not let through: ids and buttons. */
@Component({
  selector: 'app-prose',
  template: '',
  host: { '[innerHTML]': 'html()', '(click)': 'followLink($event)' },
  styleUrl: './prose.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Prose {
  readonly html = input.required<string>();
  readonly anchors = input.required<readonly string[]>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly container = inject(ViewContainerRef);
  private readonly locationStrategy = inject(LocationStrategy);
  private readonly router = inject(Router);

  constructor() {
    afterRenderEffect({
      write: () => {
        this.html();
        const anchors = this.anchors();
        this.host.querySelectorAll('.anchored').forEach((element, index) => (element.id = anchors[index]));
        this.prepareLinks();
        untracked(() => this.addCopyButtons());
      },
    });
  }

  protected followLink(event: MouseEvent): void {
    const route = (event.target as Element).closest('a')?.dataset['route'];
    if (!route || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.router.navigateByUrl(route);
  }

  /** Gives each link its real address, for a new tab or a copy. */
  private prepareLinks(): void {
    for (const link of this.host.querySelectorAll<HTMLAnchorElement>('a.route')) {
      const route = (link.dataset['route'] ??= link.getAttribute('href')!);
      link.href = this.locationStrategy.prepareExternalUrl(route);
    }
  }

  private addCopyButtons(): void {
    this.container.clear();
    for (const code of this.host.querySelectorAll('.code > pre')) {
      const button = this.container.createComponent(CopyButton, {
        bindings: [inputBinding('from', () => code)],
      });
      code.after(button.location.nativeElement);
    }
  }
}
