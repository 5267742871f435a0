import { Directive, ElementRef, inject, input, OnChanges, Renderer2 } from '@angular/core';

/** Writes text with the search's matches marked. A view for each part would cost several times as much. */
@Directive({ selector: '[tlMarkedText]' })
export class MarkedText implements OnChanges {
  /** The text split at the matches, which are the odd parts. */
  readonly tlMarkedText = input.required<readonly string[]>();
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly renderer = inject(Renderer2);

  ngOnChanges(): void {
    const { element, renderer } = this;
    element.textContent = '';
    this.tlMarkedText().forEach((part, at) => {
      const node: Node = at % 2 ? renderer.createElement('mark') : renderer.createText('');
      node.textContent = part;
      if (part) element.appendChild(node);
    });
  }
}
