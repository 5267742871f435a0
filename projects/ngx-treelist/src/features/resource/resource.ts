import { computed, Directive, inject, input, linkedSignal, Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { refusalFrom } from '../../changes/refusal';
import { showLoadError } from '../../grid/load-error';
import type { Untyped } from '../../model/column-templates';
import { Rows } from '../../model/rows';
import { InputsHolder } from '../../model/tree-list-inputs';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** What a list needs of a `resource`, an `rxResource` or an `httpResource`. */
export interface TreeListRowsResource<T> {
  readonly value: Signal<readonly T[] | null | undefined>;
  readonly error: Signal<unknown>;
  readonly isLoading: Signal<boolean>;
  reload(): unknown;
  set?(rows: T[]): void;
}

/**
 * Takes the rows from a resource, in place of `[(data)]`, with its loading state and its error.
 *
 * @example
 * <tl-tree-list [resource]="parts" parentIdField="parentId">
 */
@Directive({ selector: 'tl-tree-list[resource], tl-tree-view[resource]' })
export class TreeListResource<T = Untyped> {
  /** Accepted changes are set as its value. If a reload fails, the rows stay. */
  readonly resource = input<TreeListRowsResource<T>>();

  private readonly messages = injectMessages(editingMessages);

  /** A resource has no value from an error until the next answer, and reading it meanwhile may throw. */
  private readonly rows = linkedSignal<
    { rows?: readonly T[] | null } | null,
    readonly T[] | null | undefined
  >({
    source: () => (this.resource()?.error() ? null : { rows: this.resource()?.value() }),
    computation: (loaded, last) => (loaded ? loaded.rows : last?.value),
  });

  constructor() {
    inject<Rows<T>>(Rows).declared.set({
      rows: this.rows,
      loading: computed(() => !!this.resource()?.isLoading()),
    });
    inject(InputsHolder)
      .dataChanges.pipe(takeUntilDestroyed())
      .subscribe((changed) => this.keep(changed as T[]));
    showLoadError({ text: computed(() => this.errorText()), retry: () => this.resource()?.reload() });
  }

  /** Setting a resource would cancel its load, or hide its error. */
  private keep(rows: T[]): void {
    const resource = this.resource();
    if (resource?.set && !resource.isLoading() && !resource.error()) resource.set(rows);
  }

  private errorText(): string | null {
    const error = this.resource()?.error();
    if (!error || this.resource()!.isLoading()) return null;
    // A resource wraps what is not an `Error`.
    const { message, cause } = error as Error;
    const thrown = cause && message.includes(String(cause)) ? cause : error;
    const { loadFailed } = this.messages();
    return refusalFrom(thrown, loadFailed).message ?? loadFailed;
  }
}
