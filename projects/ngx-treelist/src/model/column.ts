import { booleanAttribute, computed, contentChild, Directive, input, TemplateRef } from '@angular/core';
import type { AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { Aggregate, Choice, choiceType, fieldReader, isBlank, ValueType } from 'ngx-treelist/core';
import { oneOf } from '../shared/input-checks';
import { listMessages } from '../shared/texts/list-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { ColumnBase } from './column-base';
import { TreeListCell, TreeListEditor, TreeListHeader, Untyped } from './column-templates';
import {
  COLUMN_TYPES,
  IntlOptions,
  TreeListColumnType,
  TreeListEditorKind,
  valueTypeOf,
} from './column-types';
import { warnOfMissingField } from './field-warning';
import { injectInputs } from './tree-list-inputs';

type OneOrMore<V> = V | readonly V[] | null | undefined;

/** A column that shows a field, or a value computed from the row. */
@Directive({ selector: 'tl-column', providers: [{ provide: ColumnBase, useExisting: TreeListColumn }] })
export class TreeListColumn<T = Untyped> extends ColumnBase<T> {
  /** May be dotted. A computed column uses it as its name. */
  readonly field = input('');
  /** Makes the column a computed, read-only one. */
  readonly value = input<(item: T) => unknown>();
  /** How values are shown, compared and edited. */
  readonly type = input<TreeListColumnType, TreeListColumnType>('text', {
    transform: oneOf('type', Object.keys(COLUMN_TYPES) as TreeListColumnType[]),
  });
  /** `Intl` options for the type, or a function from the value to its text. */
  readonly format = input<IntlOptions | ((value: Untyped) => string)>();
  /** The values to choose from. Cells show their labels. */
  readonly options = input<readonly (Choice | string | number)[]>();
  /** Whether this column holds the hierarchy. By default the first one does. */
  readonly expandable = input(false, { transform: booleanAttribute });
  /** Whether long text wraps and makes its row taller. */
  readonly wrap = input(false, { transform: booleanAttribute });
  /** By default, numbers stand at the end and all else at the start. */
  readonly align = input<'start' | 'center' | 'end'>();
  /** Classes for the cells, or a function that gives a row's. */
  readonly cellClass = input<string | ((item: T) => string | null | undefined)>();
  /** For links: the field with the address. Without it, the value is the address. */
  readonly hrefField = input<string>();
  /** For images: the field with the text alternative. */
  readonly altField = input<string>();
  /** For links: where they open. */
  readonly target = input<string>();

  /** Whether a `sortable` list can be sorted by this column. */
  readonly sortable = input(true, { transform: booleanAttribute });
  /** Orders two values, neither of them blank. */
  readonly compare = input<(a: Untyped, b: Untyped, itemA: T, itemB: T) => number>();
  /** Whether `search` looks in this column. */
  readonly searchable = input(true, { transform: booleanAttribute });
  /** Whether the filter row and the filter menu offer this column. */
  readonly filterable = input(true, { transform: booleanAttribute });
  /** The total shown in parent rows and the footer. */
  readonly aggregate = input<Aggregate<T>>();
  /** Whether only rows without children count towards the total, or parents' own values do too. */
  readonly aggregateOver = input<'leaves' | 'rows'>('leaves');
  /** Whether parent rows show their branch's total. If not, the footer alone has one. */
  readonly rollUp = input(true, { transform: booleanAttribute });

  /** Whether the cells can be edited, or a function that says so for a row. */
  readonly editable = input(true, {
    transform: (value: boolean | string | ((item: T) => boolean)): boolean | ((item: T) => boolean) =>
      typeof value === 'function' ? value : booleanAttribute(value),
  });
  /** A built-in editor other than the type's own. */
  readonly editor = input<TreeListEditorKind>();
  /** For the field's form control. */
  readonly validators = input<readonly ValidatorFn[], OneOrMore<ValidatorFn>>([], { transform: listOf });
  /** For the field's form control. A save waits for them. */
  readonly asyncValidators = input<readonly AsyncValidatorFn[], OneOrMore<AsyncValidatorFn>>([], {
    transform: listOf,
  });
  /** Texts for this column's validation errors, by error name. */
  readonly errorMessages = input<Readonly<Record<string, string | ((error: Untyped) => string)>>>({});

  private readonly list = injectInputs<T>();
  private readonly messages = injectMessages(listMessages);

  /** @internal */
  override readonly data = this;
  /** @internal */
  readonly cellTemplate = contentChild(TreeListCell, { read: TemplateRef });
  /** @internal */
  readonly headerTemplate = contentChild(TreeListHeader, { read: TemplateRef });
  /** @internal */
  readonly editorTemplate = contentChild(TreeListEditor, { read: TemplateRef });
  /** @internal */
  readonly id = computed(() => this.field() || (this.title() ?? ''));
  /** @internal */
  readonly label = computed(() => this.title() ?? humanised(this.field()));
  /** @internal */
  readonly read = computed<(item: T) => unknown>(() => this.value() ?? fieldReader(this.field()));
  /** @internal */
  readonly naturalSize = computed(() =>
    this.expandable() ? { width: 240, flex: 2 } : COLUMN_TYPES[this.type()],
  );
  /** @internal */
  readonly choices = computed(() =>
    this.options()?.map((option) =>
      typeof option === 'object' ? option : { value: option, label: String(option) },
    ),
  );
  /** @internal */
  readonly editorKind = computed<TreeListEditorKind>(
    () => this.editor() ?? (this.options() ? 'select' : COLUMN_TYPES[this.type()].editor),
  );
  /** @internal */
  readonly classes = computed(() => {
    const isNumeric = COLUMN_TYPES[this.type()].editor === 'number' && !this.options() && !this.expandable();
    return `tl-align-${this.align() ?? (isNumeric ? 'end' : 'start')}${this.wrap() ? ' tl-wrap' : ''}`;
  });
  /** @internal */
  readonly valueType = computed<ValueType>(() => {
    const choices = this.choices();
    if (choices) return choiceType(choices);
    const format = this.format();
    const editor = this.editor();
    // An editor such as "date" says what the values are just as well as a type does.
    const type =
      this.type() === 'text' && editor && editor in COLUMN_TYPES
        ? (editor as TreeListColumnType)
        : this.type();
    const locale = this.list.activeLocale();
    if (typeof format !== 'function') return valueTypeOf(type, locale, format, this.messages());
    const base = valueTypeOf(type === 'currency' ? 'number' : type, locale, undefined, this.messages());
    return { ...base, format, searchSieve: undefined };
  });

  constructor() {
    super();
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfMissingField(this);
  }

  /** @internal */
  textOf(value: unknown): string {
    return isBlank(value) ? '' : this.valueType().format(value);
  }

  /** @internal */
  isEditable(item: T): boolean {
    const editable = this.editable();
    const isWritable = !!this.field() && !this.value() && !this.field().split('.').includes('__proto__');
    return isWritable && (typeof editable === 'function' ? editable(item) : editable);
  }
}

/** A form control takes one validator or several, and so does a column. */
function listOf<V>(value: OneOrMore<V>): readonly V[] {
  return [value ?? []].flat() as V[];
}

/** `address.postCode` gives "Post code". */
function humanised(field: string): string {
  const words = field
    .slice(field.lastIndexOf('.') + 1)
    .replace(
      /([a-z\d])([A-Z])/g,
      (_, before: string, capital: string) => `${before} ${capital.toLowerCase()}`,
    );
  return words.charAt(0).toUpperCase() + words.slice(1);
}
