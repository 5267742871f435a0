import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  reflectComponentType,
  TemplateRef,
  Type,
  ViewEncapsulation,
} from '@angular/core';
import { ComponentSlot } from '../../shared/component-slot';
import { usageError } from '../../shared/input-checks';
import { TemplateSlot } from '../../shared/template-slot';
import type { TreeListContent } from './column-definition';

/** Draws a template with a context, or a component with the inputs that it has. */
@Component({
  selector: 'tl-content-outlet',
  imports: [ComponentSlot, TemplateSlot],
  template: `
    @if (template(); as template) {
      <ng-container [tlSlot]="template" [context]="context()" />
    } @else {
      <ng-container [tlComponent]="component().type" [inputs]="inputs()" />
    }
  `,
  styles: `
    tl-content-outlet {
      display: contents;
    }
    .tl-field > tl-content-outlet > :not([type='checkbox']) {
      flex: 1;
      min-width: 0;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ContentOutlet {
  readonly content = input.required<TreeListContent>();
  /** The first one is also a template's implicit value. */
  readonly values = input.required<Record<string, unknown>>();

  protected readonly template = computed(() => {
    const content = this.content();
    return content instanceof TemplateRef ? content : null;
  });
  protected readonly context = computed(() => ({
    $implicit: Object.values(this.values())[0],
    ...this.values(),
  }));
  protected readonly component = computed(() => {
    const mirror = reflectComponentType(this.content() as Type<unknown>);
    if (mirror) return mirror;
    throw usageError(
      'A "cell", "header", "filterCell", "footer" or "editor" in "columns" must be a TemplateRef or a component class.',
    );
  });
  protected readonly inputs = computed(() => {
    const names = this.component().inputs.map(({ templateName }) => templateName);
    return Object.fromEntries(Object.entries(this.values()).filter(([name]) => names.includes(name)));
  });
}
