import {
  ComponentRef,
  Directive,
  inject,
  input,
  OnChanges,
  SimpleChanges,
  Type,
  ViewContainerRef,
} from '@angular/core';

/** Draws a feature's component. `NgComponentOutlet` would bring the code for NgModules, 1 kB compressed. */
@Directive({ selector: '[tlComponent]' })
export class ComponentSlot implements OnChanges {
  readonly tlComponent = input.required<Type<unknown>>();
  readonly inputs = input<Record<string, unknown>>({});

  private readonly container = inject(ViewContainerRef);
  private component!: ComponentRef<unknown>;

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['tlComponent']) {
      this.container.clear();
      this.component = this.container.createComponent(this.tlComponent());
    }
    for (const [name, value] of Object.entries(this.inputs())) this.component.setInput(name, value);
  }
}
