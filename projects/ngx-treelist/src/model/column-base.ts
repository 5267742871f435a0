import {
  booleanAttribute,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  numberAttribute,
  Signal,
  signal,
  TemplateRef,
} from '@angular/core';
import { positiveNumber } from '../shared/input-checks';
import { Registry } from '../shared/registry';
import type { TreeListColumn } from './column';
import { ListMarkup } from './list-markup';
import { injectFromList } from './owning-list';
import { injectInputs } from './tree-list-inputs';

/**
 * A heading over the columns inside it. Groups may be nested.
 *
 * @example
 * ```html
 * <tl-column-group title="Cost">
 *   <tl-column field="price" type="number" />
 *   <tl-column field="tax" type="percent" />
 * </tl-column-group>
 * ```
 */
@Directive({ selector: 'tl-column-group' })
export class TreeListColumnGroup {
  /** The text of the heading. */
  readonly title = input('');
  private readonly outer: TreeListColumnGroup | null = inject(TreeListColumnGroup, {
    optional: true,
    skipSelf: true,
  });

  /** @internal From the outermost group to this one. */
  get path(): readonly TreeListColumnGroup[] {
    return [...(this.outer?.path ?? []), this];
  }
}

/** The base class of all columns, with the inputs that they share. */
@Directive()
export abstract class ColumnBase<T> {
  /** The header's text. By default it is made from the field. */
  readonly title = input<string>();
  /** CSS classes for the header cell. */
  readonly headerClass = input<string>();
  /** The width in pixels, or a part of the list's width such as `25%`, which the signal holds as 0.25. */
  readonly width = input(undefined, {
    transform: (value: number | string | null | undefined): number | undefined =>
      positiveNumber('width')(
        /^[\d.]+%$/.test(`${value}`) ? Math.min(parseFloat(`${value}`) / 100, 0.9999) : value,
      ),
  });
  /** The smallest width, in pixels. */
  readonly minWidth = input(undefined, { transform: positiveNumber('minWidth') });
  /** The greatest width, in pixels. */
  readonly maxWidth = input(undefined, { transform: positiveNumber('maxWidth') });
  /** The column's share of the free space. */
  readonly flex = input(undefined, {
    transform: (value: unknown): number | undefined => numberAttribute(value) || undefined,
  });
  /** The edge that the column is pinned to. Left and right swap in a right-to-left list. */
  readonly pinned = input<'left' | 'right' | null>(null);
  /** Whether the column starts out hidden. */
  readonly hidden = input(false, { transform: booleanAttribute });

  private readonly hasInputs = signal(false);

  /** @internal */
  readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  /** @internal Set for every column that a list has. */
  readonly list = injectFromList(() => {
    inject<ListMarkup<T>>(ListMarkup).columns.add(this, { when: this.hasInputs });
    return injectInputs<T>();
  });
  /** @internal */
  readonly groups = inject(TreeListColumnGroup, { optional: true })?.path ?? [];
  /** @internal The column itself, if it shows a field. */
  readonly data: TreeListColumn<T> | null = null;
  /** @internal Names the column in saved state. */
  abstract readonly id: Signal<string>;
  /** @internal The title, or what stands in for it. */
  abstract readonly label: Signal<string>;
  /** @internal Classes for its cells and its header. */
  abstract readonly classes: Signal<string>;
  /** @internal The width and share that it has when the app sets none. */
  abstract readonly naturalSize: Signal<{ width: number; flex: number }>;
  /** @internal */
  abstract readonly cellTemplate: Signal<TemplateRef<unknown> | undefined>;
  /** @internal */
  abstract readonly headerTemplate: Signal<TemplateRef<unknown> | undefined>;

  constructor() {
    // A column in another component's template gets its inputs after the list has first been drawn.
    effect(() => this.hasInputs.set(true));
  }
}

/** Something that an optional directive gives a column, kept beside the column so that other apps do not bundle it. */
export class ColumnAddition<V> {
  private readonly registries = new WeakMap<object, Registry<V>>();

  /** To be called by a directive on a column or inside one. It lasts as long as that directive. */
  add(value: V): void {
    this.registryOf(inject(ColumnBase)).add(value);
  }

  of(column: object): V | undefined {
    return this.registryOf(column).last();
  }

  private registryOf(column: object): Registry<V> {
    if (!this.registries.has(column)) this.registries.set(column, new Registry());
    return this.registries.get(column)!;
  }
}
