import {
  ChangeDetectionStrategy,
  Component,
  ComponentRef,
  computed,
  DestroyRef,
  effect,
  inject,
  input,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { RowRef } from 'ngx-treelist/core';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { RowContext } from '../../model/row-context';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { InputsHolder } from '../../model/tree-list-inputs';
import { TemplateSlot } from '../../shared/template-slot';
import { injectDetails } from './details';

/** The app's template for one row. */
@Component({
  selector: 'tl-detail-content',
  imports: [TemplateSlot],
  providers: [{ provide: RowContext, useExisting: DetailContent }],
  template: `
    @if (details.sources.last(); as source) {
      <ng-container [tlSlot]="source.template" [context]="context()" />
    }
  `,
  host: { '(focusin)': 'wasUsed = true', '(input)': 'wasUsed = true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DetailContent<T> implements RowContext<T> {
  /** The row as it was last drawn. */
  readonly row = input.required<RowView<T>>();
  wasUsed = false;

  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  protected readonly details = injectDetails<T>();
  protected readonly context = computed(() => {
    const { key, item } = this.row();
    return { $implicit: this.unsaved.itemOf(key) ?? item, key };
  });
}

/**
 * Owns the contents of a list's detail panels. A panel only borrows its content, so what the user has entered survives
 * scrolling, sorting and closing.
 */
export class DetailContents<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly container = inject(ViewContainerRef);
  private readonly injector = inject(InputsHolder).injector;
  private readonly contents = new Map<RowRef, ComponentRef<DetailContent<T>>>();

  constructor() {
    effect(() => {
      this.rows.model();
      // A server's rows also leave the model when they are merely out of view.
      if (this.rows.loading() || this.rows.remote()) return;
      untracked(() => {
        for (const row of this.contents.keys()) if (!this.rows.itemOf(row.key)) this.destroy(row);
      });
    });
    inject(DestroyRef).onDestroy(() => this.contents.clear());
  }

  /** Puts a row's content into an element, or brings it up to date if it is there. */
  attach(row: RowRef, view: RowView<T>, place: Element): void {
    if (!this.contents.has(row))
      this.contents.set(row, this.container.createComponent(DetailContent<T>, { injector: this.injector }));
    const content = this.contents.get(row)!;
    content.setInput('row', view);
    if (content.location.nativeElement.parentNode !== place) place.append(content.location.nativeElement);
  }

  detach(row: RowRef, place: Element): void {
    const content = this.contents.get(row);
    // The content may already have moved to another panel.
    if (content?.location.nativeElement.parentNode !== place) return;
    if (content!.instance.wasUsed) content!.location.nativeElement.remove();
    else this.destroy(row);
  }

  private destroy(row: RowRef): void {
    this.contents.get(row)!.destroy();
    this.contents.delete(row);
  }
}
