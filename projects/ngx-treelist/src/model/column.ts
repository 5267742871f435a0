import {
  booleanAttribute,
  computed,
  contentChild,
  Directive,
  inject,
  input,
  TemplateRef,
} from '@angular/core';
import type { AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { Aggregate, Choice, choiceType, fieldReader, isBlank, ValueType } from 'ngx-treelist/core';
import { oneOf } from '../shared/input-checks';
import { Registry } from '../shared/registry';
import { listMessages } from '../shared/texts/list-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { ColumnBase } from './column-base';
import type { ColumnLookup } from './column-lookup';
import { EditorTemplate, TreeListCell, TreeListHeader, Untyped } from './column-templates';
import {
  COLUMN_TYPES,
  TreeListFormatOptions,
  TreeListColumnType,
  TreeListEditorKind,
  valueTypeOf,
} from './column-types';
import { injectDefaults } from './defaults';
import { injectFromList } from './owning-list';
import { Rows } from './rows';
import { trackedRead } from './tracked-read';

/** One value, several or none. */
export type TreeListOneOrMore<V> = V | readonly V[] | null | undefined;

/**
 * A column that shows a field, or a value computed from the row.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" parentIdField="parentId" aria-label="Parts">
 *   <tl-column field="name" title="Part" />
 *   <tl-column field="price" type="currency" [format]="{ currency: 'EUR' }" />
 * </tl-tree-list>
 * ```
 */
@Directive({ selector: 'tl-column', providers: [{ provide: ColumnBase, useExisting: TreeListColumn }] })
export class TreeListColumn<T = Untyped> extends ColumnBase<T> {
  private readonly defaults = injectDefaults();

  /** The field to show, which may have dots. It is also the column's id in sorts, filters and saved state. */
  readonly field = input('');
  /** A function that computes the value from the row. The column is then read-only. */
  readonly value = input<(item: T) => unknown>();
  /** The kind of value, which decides how it is formatted, sorted, filtered and edited. */
  readonly type = input<TreeListColumnType, TreeListColumnType>('text', {
    transform: oneOf('type', Object.keys(COLUMN_TYPES) as TreeListColumnType[]),
  });
  /** `Intl` options for the type, or a function from the value to its text. */
  readonly format = input<TreeListFormatOptions | ((value: Untyped) => string)>();
  /** The values that the field can have, or `{ value, label }` pairs. Cells show the labels. */
  readonly options = input<readonly (Choice | string | number)[]>();
  /**
   * A function that says whether a row's value is an option's value. By default, objects with the same content are
   * equal.
   */
  readonly compareWith = input<(optionValue: Untyped, value: Untyped) => boolean>();
  /** Whether this column has the indentation and the expander. By default the first data column has them. */
  readonly expandable = input(false, { transform: booleanAttribute });
  /** Whether long text wraps and makes its row taller. */
  readonly wrap = input(this.defaults.column?.wrap ?? false, { transform: booleanAttribute });
  /** How the cells are aligned. By default, numbers are at the end and other values at the start. */
  readonly align = input<'start' | 'center' | 'end'>();
  /** CSS classes for the cells, or a function that returns them for a row. */
  readonly cellClass = input<string | ((item: T) => string | null | undefined)>();
  /** In a link column, the field that holds the address. By default the column's value is the address. */
  readonly hrefField = input<string>();
  /** In an image column, the field that holds the text alternative. */
  readonly altField = input<string>();
  /** In a link column, the `target` attribute of the links. */
  readonly target = input<string>();

  /** Whether a `sortable` list can be sorted by this column. */
  readonly sortable = input(this.defaults.column?.sortable ?? true, { transform: booleanAttribute });
  /** A function that orders two values for sorting. It is never given a blank value. */
  readonly compare = input<(a: Untyped, b: Untyped, itemA: T, itemB: T) => number>();
  /** Whether `search` looks in this column. */
  readonly searchable = input(this.defaults.column?.searchable ?? true, { transform: booleanAttribute });
  /** Whether the filter row and the filter menu offer this column. */
  readonly filterable = input(this.defaults.column?.filterable ?? true, { transform: booleanAttribute });
  /** The total to show in the footer and in parent rows. */
  readonly aggregate = input<Aggregate<T>>();
  /** Whether the total covers only the leaf rows, or the parents' own values too. */
  readonly aggregateOver = input<'leaves' | 'rows'>('leaves');
  /** Whether parent rows show their branch's total. With false, only the footer shows a total. */
  readonly rollUp = input(true, { transform: booleanAttribute });

  /** Whether the cells can be edited, or a function that decides this for a row. */
  readonly editable = input(this.defaults.column?.editable ?? true, {
    transform: (value: boolean | string | ((item: T) => boolean)): boolean | ((item: T) => boolean) =>
      typeof value === 'function' ? value : booleanAttribute(value),
  });
  /** The built-in editor to use instead of the default for the column's type. */
  readonly editor = input<TreeListEditorKind>();
  /** An example of how values are stored, such as `'2030-01-01'` or a `Date`. It is used when a field is empty. */
  readonly sampleValue = input<unknown>();
  /** Validators for the field's form control. */
  readonly validators = input<readonly ValidatorFn[], TreeListOneOrMore<ValidatorFn>>([], {
    transform: listOf,
  });
  /** Asynchronous validators for the field's form control. A save waits for them. */
  readonly asyncValidators = input<readonly AsyncValidatorFn[], TreeListOneOrMore<AsyncValidatorFn>>([], {
    transform: listOf,
  });
  /** The messages for this column's validation errors, by error name. */
  readonly errorMessages = input<Readonly<Record<string, string | ((error: Untyped) => string)>>>({});

  private readonly rows = injectFromList(() => inject<Rows<T>>(Rows));
  private readonly messages = injectMessages(listMessages);

  /** @internal */
  override readonly data = this;
  /** @internal */
  readonly cellTemplate = contentChild(TreeListCell, { read: TemplateRef });
  /** @internal */
  readonly headerTemplate = contentChild(TreeListHeader, { read: TemplateRef });
  /** @internal */
  readonly editorDirective = contentChild(EditorTemplate);
  /** @internal Features that work a row's value out, as `value` does. */
  readonly valueSources = new Registry<() => (item: T) => unknown>();
  /** @internal */
  readonly computedBy = computed(() => this.valueSources.last()?.() ?? this.value());
  /** @internal */
  readonly lookups = new Registry<ColumnLookup<T>>();
  /** @internal */
  readonly editorTemplate = contentChild(EditorTemplate, { read: TemplateRef });
  /** @internal */
  readonly id = computed(() => this.field() || (this.title() ?? ''));
  /** @internal */
  readonly label = computed(() => this.title() ?? humanised(this.field()));
  /** @internal */
  readonly read = computed<(item: T) => unknown>(() => {
    const [read, lookup] = [this.computedBy() ?? fieldReader(this.field()), this.lookups.last()];
    if (!lookup) return read;
    return (item) => {
      const value = read(item);
      lookup.noteValue(value, item);
      return Array.isArray(value) && !value.length ? null : value;
    };
  });
  /** @internal */
  readonly trackedRead = trackedRead<T>(this, () => this.rows()?.model());
  /** @internal */
  readonly naturalSize = computed(() =>
    this.expandable() ? { width: 240, flex: 2 } : COLUMN_TYPES[this.type()],
  );
  /** @internal */
  readonly choices = computed(() => this.options()?.map(toChoice));
  /** @internal Whether its values stand for labels. */
  readonly hasLabels = computed(() => !!(this.options() || this.lookups.last()));
  /** @internal */
  readonly choiceType = computed(() => this.choices() && choiceType(this.choices()!, this.compareWith()));
  /** @internal The label of an option whose value is blank. */
  readonly blankText = computed(() => this.choiceType()?.choiceOf(null)?.label ?? '');
  /** @internal */
  readonly activeFormat = computed(() => this.format() ?? this.defaults.formats?.[this.type()]);
  /** @internal */
  readonly editorKind = computed<TreeListEditorKind>(
    () => this.editor() ?? (this.options() ? 'select' : COLUMN_TYPES[this.type()].editor),
  );
  /** @internal */
  readonly classes = computed(() => {
    const isNumeric =
      COLUMN_TYPES[this.type()].editor === 'number' && !this.hasLabels() && !this.expandable();
    return `tl-align-${this.align() ?? (isNumeric ? 'end' : 'start')}${this.wrap() ? ' tl-wrap' : ''}`;
  });
  /** @internal */
  readonly valueType = computed<ValueType>(() => {
    const labelled = this.lookups.last()?.valueType() ?? this.choiceType();
    if (labelled) return labelled;
    const format = this.activeFormat();
    const editor = this.editor();
    // An editor such as "date" says what the values are just as well as a type does.
    const type =
      this.type() === 'text' && editor && editor in COLUMN_TYPES
        ? (editor as TreeListColumnType)
        : this.type();
    const locale = this.list()!.activeLocale();
    if (typeof format !== 'function') return valueTypeOf(type, locale, format, this.messages());
    const base = valueTypeOf(type === 'currency' ? 'number' : type, locale, undefined, this.messages());
    return { ...base, format, searchPrefilter: undefined };
  });

  /** @internal */
  textOf(value: unknown): string {
    return isBlank(value) ? this.blankText() : this.valueType().format(value);
  }

  /** @internal */
  isEditable(item: T): boolean {
    const editable = this.editable();
    const isWritable = !!this.field() && !this.computedBy() && !this.field().split('.').includes('__proto__');
    return isWritable && (typeof editable === 'function' ? editable(item) : editable);
  }
}

export function toChoice(option: Choice | string | number): Choice {
  return typeof option === 'object' ? option : { value: option, label: String(option) };
}

/** A form control takes one validator or several, and so does a column. */
function listOf<V>(value: TreeListOneOrMore<V>): readonly V[] {
  return [value ?? []].flat() as V[];
}

/** `address.postCode` gives "Post code". */
export function humanised(field: string): string {
  const words = field
    .slice(field.lastIndexOf('.') + 1)
    .replace(
      /([a-z\d])([A-Z])/g,
      (_, before: string, capital: string) => `${before} ${capital.toLowerCase()}`,
    );
  return words.charAt(0).toUpperCase() + words.slice(1);
}
