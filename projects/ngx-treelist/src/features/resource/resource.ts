import { computed, Directive, inject, input, linkedSignal, Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { refusalFrom } from '../../changes/refusal';
import { showLoadError } from '../../grid/load-error';
import type { Untyped } from '../../model/column-templates';
import { Rows } from '../../model/rows';
import { InputsHolder } from '../../model/tree-list-inputs';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** The part of a `resource`, an `rxResource` or an `httpResource` that a list uses. */
export interface TreeListRowsResource<T> {
  /** The loaded rows. */
  readonly value: Signal<readonly T[] | null | undefined>;
  /** The error of the last load, if it failed. */
  readonly error: Signal<unknown>;
  /** Whether a load is running. */
  readonly isLoading: Signal<boolean>;
  /** Loads the rows again. The list calls it when the user retries after an error. */
  reload(): unknown;
  /** Replaces the rows. The list calls it after each accepted change, unless the resource is loading or has failed. */
  set?(rows: T[]): void;
}

/**
 * Takes the rows, the loading state and the error from an Angular resource, instead of from `[(data)]`.
 *
 * @example
 * ```ts
 * parts = httpResource<Part[]>(() => '/api/parts');
 * ```
 * ```html
 * <tl-tree-list [resource]="parts" parentIdField="parentId" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[resource], tl-tree-view[resource]' })
export class TreeListResource<T = Untyped> {
  /** The resource that loads the rows. Accepted changes are set as its value. If a reload fails, the rows stay. */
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
