import { afterRenderEffect, computed, ElementRef, inject } from '@angular/core';

type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** For a component inside a row: keeps attributes on that row's element. To be called in an injection context. */
export function bindRowAttributes(read: () => Attributes): void {
  const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
  const present = computed(() => Object.entries(read()).filter(([, value]) => value != null), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  afterRenderEffect((onCleanup) => {
    const attributes = present();
    const row = attributes.length ? nativeElement.closest('.tl-row') : null;
    for (const [name, value] of attributes) row?.setAttribute(name, String(value));
    onCleanup(() => attributes.forEach(([name]) => row?.removeAttribute(name)));
  });
}
