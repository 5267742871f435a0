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

/** An event that concerns one row. */
export interface TreeListRowEvent<T> {
  /** The row. */
  readonly item: T;
  /** The row's key. */
  readonly key: RowKey;
}

/** A click or a double click on a row. */
export interface TreeListRowClickEvent<T> extends TreeListRowEvent<T> {
  /** The field of the cell, if it has one. */
  readonly field: string | undefined;
  /** The browser's mouse event. */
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

/** The base class with the inputs and outputs that a list and a tree view share. */
@Directive()
export abstract class TreeListInputs<T> {
  private readonly defaults = injectDefaults();

  /** The rows. The list never changes the array or its objects. */
  readonly data = input<readonly T[] | null | undefined>();
  /** Emits the rows as a new array after each accepted change, so that `[(data)]` works. */
  readonly dataChange = outputFromObservable(inject(InputsHolder).dataChanges as Subject<T[]>);
  /** The field that holds a row's id. Like every field name, it may have dots. */
  readonly idField = input(this.defaults.idField ?? 'id');
  /** For nested data, the field that holds a row's children. */
  readonly childrenField = input<string>();
  /** For flat data, the field that holds the id of a row's parent. */
  readonly parentIdField = input<string>();
  /** For path data, the field that holds a row's path, as text or as an array. */
  readonly pathField = input<string>();
  /** The text between the segments of a path. */
  readonly pathSeparator = input('/');
  /** Emits the duplicate ids, missing parents and cycles that were found in `data`. */
  readonly dataProblems = output<readonly DataProblem<T>[]>();
  /** Whether the rows are being loaded. The list is marked as busy, and shows a spinner while it has no rows. */
  readonly loading = input(false, { transform: booleanAttribute });

  /**
   * Which rows start open: `true` for all, a number of levels, or a function that decides for a row. It applies when
   * the list first sees a row's key.
   */
  readonly defaultExpanded = input(this.defaults.defaultExpanded ?? false, {
    transform: (value: DefaultExpanded<T> | '' | `${number | boolean}`): DefaultExpanded<T> =>
      typeof value !== 'string'
        ? value
        : /^\d/.test(value)
          ? numberAttribute(value)
          : booleanAttribute(value),
  });
  /** Emits after a single row has opened. */
  readonly rowExpand = output<TreeListRowEvent<T>>();
  /** Emits after a single row has closed. */
  readonly rowCollapse = output<TreeListRowEvent<T>>();

  /** Emits when a row is clicked, except on its expander, a button or an editor. */
  readonly rowClick = output<TreeListRowClickEvent<T>>();
  /** Emits when a row is double-clicked, except on its expander, a button or an editor. */
  readonly rowDblClick = output<TreeListRowClickEvent<T>>();

  /** Whether the user can sort by clicking a header. */
  readonly sortable = input(this.defaults.sortable ?? false, { transform: booleanAttribute });
  /** The sorted columns, the most important first. */
  readonly sort = model<ColumnSort[]>([]);
  /**
   * The text to search for in the visible columns. Rows that do not match are hidden, unless they are ancestors of a
   * match.
   */
  readonly search = model('');
  /** The column filters, one for each filtered column. */
  readonly filters = model<ColumnFilter[]>([]);
  /** Whether the rows below a match of the search or the filters stay too. */
  readonly keepDescendants = input(this.defaults.keepDescendants ?? false, { transform: booleanAttribute });

  /** Where rows are edited. With `none`, they can still be deleted. */
  readonly editMode = input<TreeListEditMode, TreeListEditMode>(this.defaults.editMode ?? 'none', {
    transform: oneOf('editMode', ['none', 'incell', 'inline', 'popup', 'batch']),
  });
  /** Whether a click or a double click opens an in-cell editor. */
  readonly editOn = input<'dblclick' | 'click'>(this.defaults.editOn ?? 'dblclick');
  /** Where a new row goes among its siblings. */
  readonly newRowPosition = input<'top' | 'bottom'>(this.defaults.newRowPosition ?? 'top');
  /** What happens to an open edit when a sort, a filter or another command needs it closed. */
  readonly unsavedEdits = input<'discard' | 'ask' | 'save'>(this.defaults.unsavedEdits ?? 'discard');
  /** Whether a dialog asks before a row is deleted. */
  readonly confirmDelete = input(this.defaults.confirmDelete ?? false, { transform: booleanAttribute });
  /** The title, size and layout of the popup editor. */
  readonly popup = input<TreeListPopupSettings<T>>(this.defaults.popup ?? {});
  /**
   * A function that says what may be done to a row. It applies to buttons, menus, keys, pastes, drags and methods, and
   * may read signals.
   */
  readonly rowPermissions = input<(item: T) => TreeListRowPermissions | null | undefined>();
  /** A function that makes the item for a new row. It may leave fields out, such as an id that the server gives. */
  readonly createItem = input(undefined, {
    transform: (create: ((parentItem: T | null) => NoInfer<Partial<T>>) | undefined) =>
      create as ((parentItem: T | null) => NoInfer<T>) | undefined,
  });
  /** A function that makes the form for an edit, instead of the one that is built from the columns. */
  readonly createForm = input<(item: T, context: { isNew: boolean; parentItem: T | null }) => FormGroup>();
  /** Validators for the whole form, to compare one field with another. */
  readonly rowValidators = input<readonly ValidatorFn[]>([]);
  /** Asynchronous validators for the whole form. */
  readonly rowAsyncValidators = input<readonly AsyncValidatorFn[]>([]);

  /** Emits before a new row's editor opens. Set the row's default values on `item`. */
  readonly onAdd: TreeListOutput<TreeListAddEvent<T>, T> = output<
    TreeListAddEvent<T> & TreeListCommandEvent<T>
  >();
  /** Emits before a row's editor opens. */
  readonly onEdit: TreeListOutput<TreeListEditEvent<T>, T> = output<
    TreeListEditEvent<T> & TreeListCommandEvent<T>
  >();
  /** Emits before a valid new row is saved. */
  readonly onCreate: TreeListOutput<TreeListCreateEvent<T>, T> = output<
    TreeListCreateEvent<T> & TreeListCommandEvent<T>
  >();
  /** Emits before a valid, changed row is saved. Its `item` is a copy with the new values. */
  readonly onUpdate: TreeListOutput<TreeListUpdateEvent<T>, T> = output<
    TreeListUpdateEvent<T> & TreeListCommandEvent<T>
  >();
  /** Emits before a row is deleted, and after any confirmation. */
  readonly onDelete: TreeListOutput<TreeListDeleteEvent<T>, T> = output<
    TreeListDeleteEvent<T> & TreeListCommandEvent<T>
  >();
  /** Emits before an edit is abandoned. */
  readonly onCancel: TreeListOutput<TreeListCancelEvent<T>, T> = output<
    TreeListCancelEvent<T> & TreeListCommandEvent<T>
  >();
  /** Emits before rows change their parent or their order. */
  readonly onMove = output<TreeListMoveEvent<T>>();
  /** A function that says whether rows may move to a place. It is called all through a drag, so keep it quick. */
  readonly canDrop = input<(move: TreeListMove<T>) => boolean>();

  /** How much room the rows get. */
  readonly density = input<TreeListDensity, TreeListDensity>(this.defaults.density ?? 'normal', {
    transform: oneOf('density', ['compact', 'normal', 'comfortable']),
  });
  /** The height of a row in pixels. By default it follows `density`. Rows with wrapped text grow from it. */
  readonly rowHeight = input(this.defaults.rowHeight, { transform: positiveNumber('rowHeight') });
  /** A function that returns the CSS classes for a row. */
  readonly rowClass = input<(item: T) => string | null | undefined>();
  /** The locale for formats, editors and sorting. By default it is that of `TreeListIntl`. */
  readonly locale = input<string>();
  /** The accessible name of the list. */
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
