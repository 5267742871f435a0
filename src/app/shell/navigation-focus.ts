import { afterNextRender, DOCUMENT, inject, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Router, Scroll } from '@angular/router';

export const pathOf = (url: string): string => url.replace(/[?#;].*/, '');

/** Moves the focus to the new page's title, or to the anchor in the address, as loading a document would. */
export function moveFocusOnNavigation(): void {
  const document = inject(DOCUMENT);
  const injector = inject(Injector);
  const router = inject(Router);
  let lastPath: string | undefined;

  const move = ({ anchor, position }: Scroll): void => {
    const isNewPage = lastPath !== undefined && lastPath !== pathOf(router.url);
    lastPath = pathOf(router.url);
    const anchored = anchor ? document.getElementById(anchor) : null;
    // After Back, the router has restored the position.
    if (!position) anchored?.scrollIntoView();
    const target = anchored ?? (isNewPage ? document.querySelector<HTMLElement>('main h1') : null);
    target?.setAttribute('tabindex', '-1');
    target?.focus({ preventScroll: true });
  };

  router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
    if (event instanceof Scroll) afterNextRender(() => move(event), { injector });
  });
}
