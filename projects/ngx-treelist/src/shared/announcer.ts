import { DestroyRef, DOCUMENT, inject, Injectable, NgZone } from '@angular/core';

/** A screen reader notices only a change, so the region is empty for this many milliseconds first. */
const PAUSE = 100;

/** Speaks to screen readers. The CDK's `LiveAnnouncer` would bring Angular's HTML sanitizer, 3 kB compressed. */
@Injectable({ providedIn: 'root' })
export class Announcer {
  private readonly document = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private region: HTMLElement | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      clearTimeout(this.timer);
      this.region?.remove();
    });
  }

  /** `source` is the element that it is about. */
  announce(text: string, source: Element): void {
    const region = (this.region ??= this.document.createElement('div'));
    // What lies outside a modal dialog is not read.
    const parent = source.closest('dialog[open], [aria-modal="true"]') ?? this.document.body;
    if (region.parentNode !== parent) {
      region.className = 'tl-announcer';
      // Inline, since the list's styles may be in a shadow root.
      region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
      region.setAttribute('aria-live', 'polite');
      region.setAttribute('aria-atomic', 'true');
      parent.appendChild(region);
    }
    region.textContent = '';
    clearTimeout(this.timer);
    this.timer = this.zone.runOutsideAngular(() => setTimeout(() => (region.textContent = text), PAUSE));
  }
}
