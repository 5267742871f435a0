import {
  booleanAttribute,
  computed,
  Directive,
  inject,
  Injectable,
  Injector,
  input,
  model,
  numberAttribute,
  output,
  Signal,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import type { AsyncValidatorFn, FormGroup, ValidatorFn } from '@angular/forms';
import type { ColumnFilter, ColumnSort, DataProblem, DefaultExpanded, RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { oneOf, positiveNumber } from '../shared/input-checks';
import { TreeListIntl } from '../shared/tree-list-intl';
import type { ColumnBase } from './column-base';
import type { TreeListCommandEvent, TreeListMove, TreeListMoveEvent } from './command-event';
import { injectDefaults } from './defaults';
import type {
  TreeListAddEvent,
  TreeListCancelEvent,
  TreeListCreateEvent,
  TreeListDeleteEvent,
  TreeListEditEvent,
  TreeListOutput,
  TreeListUpdateEvent,
} from './edit-events';
import type {
  TreeListDensity,
  TreeListEditMode,
  TreeListPopupSettings,
  TreeListRowPermissions,
} from './edit-options';

/** Something that has happened to a row. */
export interface TreeListRowEvent<T> {
  readonly item: T;
  readonly key: RowKey;
}

/** A click or a double click on a row. */
export interface TreeListRowClickEvent<T> extends TreeListRowEvent<T> {
  /** The field of the cell, if it has one. */
  readonly field: string | undefined;
  readonly originalEvent: MouseEvent;
}

/** Hands a list's inputs to its behaviours, which cannot inject the component that is injecting them. */
@Injectable()
export class InputsHolder {
  inputs!: unknown;
  readonly injector = inject(Injector);
  readonly dataChanges = new Subject<unknown[]>();
}

export function injectInputs<T>(): TreeListInputs<T> {
  return inject(InputsHolder).inputs as TreeListInputs<T>;
}

const ROW_HEIGHTS = { compact: 28, normal: 36, comfortable: 44 };

/** The inputs and outputs of a list. */
@Directive()
export abstract class TreeListInputs<T> {
  private readonly defaults = injectDefaults();

  /** The rows. They are never written to. */
  readonly data = input<readonly T[] | null | undefined>();
  /** The rows as a new array, after each accepted change. */
  readonly dataChange = outputFromObservable(inject(InputsHolder).dataChanges as Subject<T[]>);
  /** The field that holds a row's id. Like every field, it may be dotted. */
  readonly idField = input(this.defaults.idField ?? 'id');
  /** For nested data: the field that holds a row's children. */
  readonly childrenField = input<string>();
  /** For flat data: the field that holds the id of a row's parent. */
  readonly parentIdField = input<string>();
  /** For path data: the field that holds a row's path, as text or an array. */
  readonly pathField = input<string>();
  /** What stands between the segments of a path. */
  readonly pathSeparator = input('/');
  /** Duplicate ids, missing parents and cycles found in `data`. */
  readonly dataProblems = output<readonly DataProblem<T>[]>();
  /** Marks the list as busy, and shows a spinner while it has no rows. */
  readonly loading = input(false, { transform: booleanAttribute });

  /** `true`, a number of levels or a predicate. It applies to a row when its key is first seen. */
  readonly defaultExpanded = input(this.defaults.defaultExpanded ?? false, {
    transform: (value: DefaultExpanded<T> | '' | `${number | boolean}`): DefaultExpanded<T> =>
      typeof value !== 'string'
        ? value
        : /^\d/.test(value)
          ? numberAttribute(value)
          : booleanAttribute(value),
  });
  /** A single row was opened. */
  readonly rowExpand = output<TreeListRowEvent<T>>();
  /** A single row was closed. */
  readonly rowCollapse = output<TreeListRowEvent<T>>();

  /** A row was clicked, other than on its expander, a button or an editor. */
  readonly rowClick = output<TreeListRowClickEvent<T>>();
  /** The same for a double click. */
  readonly rowDblClick = output<TreeListRowClickEvent<T>>();

  /** Whether the headers sort. */
  readonly sortable = input(this.defaults.sortable ?? false, { transform: booleanAttribute });
  /** The sorted columns, the most important first. */
  readonly sort = model<ColumnSort[]>([]);
  /** Text sought in the visible columns. */
  readonly search = model('');
  /** One filter for each filtered column. */
  readonly filters = model<ColumnFilter[]>([]);
  /** Whether the rows below a match stay in view too. */
  readonly keepDescendants = input(this.defaults.keepDescendants ?? false, { transform: booleanAttribute });

  /** Where rows are edited. With `none`, they can still be deleted. */
  readonly editMode = input<TreeListEditMode, TreeListEditMode>(this.defaults.editMode ?? 'none', {
    transform: oneOf('editMode', ['none', 'incell', 'inline', 'popup', 'batch']),
  });
  /** What opens an in-cell editor with the pointer. */
  readonly editOn = input<'dblclick' | 'click'>(this.defaults.editOn ?? 'dblclick');
  /** Where a new row goes among its siblings. */
  readonly newRowPosition = input<'top' | 'bottom'>(this.defaults.newRowPosition ?? 'top');
  /** What becomes of an open edit when a sort, a filter or another command needs it closed. */
  readonly unsavedEdits = input<'discard' | 'ask' | 'save'>(this.defaults.unsavedEdits ?? 'discard');
  /** Whether a dialog asks before a row is deleted. */
  readonly confirmDelete = input(this.defaults.confirmDelete ?? false, { transform: booleanAttribute });
  /** The title, size and layout of the popup editor. */
  readonly popup = input<TreeListPopupSettings<T>>(this.defaults.popup ?? {});
  /** Says what may be done to a row. Buttons, menus, keys, pastes, drags and methods all obey it. It may read signals. */
  readonly rowPermissions = input<(item: T) => TreeListRowPermissions | null | undefined>();
  /** Makes the item for a new row. It may leave fields out, such as an id that a server gives. */
  readonly createItem = input(undefined, {
    transform: (create: ((parentItem: T | null) => NoInfer<Partial<T>>) | undefined) =>
      create as ((parentItem: T | null) => NoInfer<T>) | undefined,
  });
  /** Makes an edit's form, in place of the one built from the columns. */
  readonly createForm = input<(item: T, context: { isNew: boolean; parentItem: T | null }) => FormGroup>();
  /** Validators for the whole form, to compare one field with another. */
  readonly rowValidators = input<readonly ValidatorFn[]>([]);
  /** Asynchronous validators for the whole form. */
  readonly rowAsyncValidators = input<readonly AsyncValidatorFn[]>([]);

  /** Before a new row's editor opens. Set its defaults on `item`. */
  readonly onAdd: TreeListOutput<TreeListAddEvent<T>, T> = output<
    TreeListAddEvent<T> & TreeListCommandEvent<T>
  >();
  /** Before an editor opens. */
  readonly onEdit: TreeListOutput<TreeListEditEvent<T>, T> = output<
    TreeListEditEvent<T> & TreeListCommandEvent<T>
  >();
  /** Before a valid new row is saved. */
  readonly onCreate: TreeListOutput<TreeListCreateEvent<T>, T> = output<
    TreeListCreateEvent<T> & TreeListCommandEvent<T>
  >();
  /** Before a valid, changed row is saved. `item` is a copy. */
  readonly onUpdate: TreeListOutput<TreeListUpdateEvent<T>, T> = output<
    TreeListUpdateEvent<T> & TreeListCommandEvent<T>
  >();
  /** Before a row is deleted, and after any confirmation. */
  readonly onDelete: TreeListOutput<TreeListDeleteEvent<T>, T> = output<
    TreeListDeleteEvent<T> & TreeListCommandEvent<T>
  >();
  /** Before an edit is abandoned. */
  readonly onCancel: TreeListOutput<TreeListCancelEvent<T>, T> = output<
    TreeListCancelEvent<T> & TreeListCommandEvent<T>
  >();
  /** Before rows change their parent or their order. */
  readonly onMove = output<TreeListMoveEvent<T>>();
  /** Whether rows may go to a place. It is asked during a drag too, so it has to be quick. */
  readonly canDrop = input<(move: TreeListMove<T>) => boolean>();

  /** How much room the rows get. */
  readonly density = input<TreeListDensity, TreeListDensity>(this.defaults.density ?? 'normal', {
    transform: oneOf('density', ['compact', 'normal', 'comfortable']),
  });
  /** In pixels; by default that of the density. Rows with wrapped text grow from it. */
  readonly rowHeight = input(this.defaults.rowHeight, { transform: positiveNumber('rowHeight') });
  /** Gives a row's CSS classes. */
  readonly rowClass = input<(item: T) => string | null | undefined>();
  /** For formats, editors and sorting; by default that of `TreeListIntl`. */
  readonly locale = input<string>();
  /** The accessible name. */
  readonly ariaLabel = input<string | undefined>(undefined, { alias: 'aria-label' });
  /** The id of the element that gives the accessible name. */
  readonly ariaLabelledby = input<string | undefined>(undefined, { alias: 'aria-labelledby' });

  private readonly intl = inject(TreeListIntl);
  /** @internal */
  readonly activeLocale = computed(() => this.locale() ?? this.intl.locale());
  /** @internal */
  readonly activeRowHeight = computed(() => this.rowHeight() ?? ROW_HEIGHTS[this.density()]);
  /** @internal */
  readonly editsInCells = computed(() => this.editMode() === 'incell' || this.editMode() === 'batch');
  /** @internal */
  abstract readonly declaredColumns: Signal<readonly ColumnBase<T>[]>;
  /** @internal Which ARIA pattern the rows follow. */
  abstract readonly pattern: 'treegrid' | 'tree';

  constructor() {
    inject(InputsHolder).inputs = this;
  }
}
