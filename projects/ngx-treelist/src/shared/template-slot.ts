import {
  Directive,
  EmbeddedViewRef,
  inject,
  Injector,
  input,
  OnChanges,
  SimpleChanges,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';

/** Draws an app's template. It starts afresh for each key, so a reused row never shows another's state. */
@Directive({ selector: '[tlSlot]' })
export class TemplateSlot implements OnChanges {
  readonly tlSlot = input.required<TemplateRef<unknown>>();
  readonly context = input<object>({});
  readonly key = input<unknown>();
  private readonly container = inject(ViewContainerRef);
  private readonly injector = inject(Injector);
  private view: EmbeddedViewRef<unknown> | undefined;

  ngOnChanges(changes: SimpleChanges): void {
    if (this.view && !changes['tlSlot'] && !changes['key']) {
      Object.assign(this.view.context as object, this.context());
      return;
    }
    this.container.clear();
    this.view = this.container.createEmbeddedView(
      this.tlSlot(),
      { ...this.context() },
      { injector: this.injector },
    );
  }
}
