import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  model,
  output,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import type { ColumnSort, RowKey } from 'ngx-treelist/core';
import { firstValueFrom, isObservable } from 'rxjs';
import { refusalFrom } from '../../changes/refusal';
import type { TreeListNodeOptions } from '../../features/node-types/node-options';
import type { Untyped } from '../../model/column-templates';
import type { TreeListRowEvent } from '../../model/tree-list-inputs';
import { Announcer } from '../../shared/announcer';
import { Icon, ICONS } from '../../shared/icon';
import { usageError, oneOf, positiveNumber } from '../../shared/input-checks';
import { TemplateSlot } from '../../shared/template-slot';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { explorerMessages } from '../../shared/texts/explorer-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import type {
  TreeExplorerChange,
  TreeExplorerColumn,
  TreeExplorerLoadItems,
  TreeExplorerSaveChanges,
} from './explorer-types';
import { FolderItems } from './folder-items';
import { CellValue, ItemList } from './item-list';
import { OpenFolder } from './open-folder';
import { PendingChanges } from './pending-changes';
import { Splitter } from './splitter';

/** Whether each change is saved at once, or all of them by a button. */
export type TreeExplorerSaveMode = 'change' | 'submit';

let explorers = 0;

/**
 * Shows a tree of folders beside a list of the selected folder's items. Put a `tl-tree-view` with the folders inside
 * it.
 *
 * @example
 * ```ts
 * loadFiles = (folder: Folder) => this.api.filesIn(folder.id);
 * ```
 * ```html
 * <tl-explorer [loadItems]="loadFiles" [columns]="[{ field: 'name' }, { field: 'size', type: 'number' }]">
 *   <tl-tree-view aria-label="Folders" [data]="folders" parentIdField="parentId" selectionMode="single" />
 * </tl-explorer>
 * ```
 */
@Component({
  selector: 'tl-explorer',
  exportAs: 'tlExplorer',
  imports: [Icon, ItemList, Splitter, TemplateSlot],
  templateUrl: './explorer.html',
  styleUrl: './explorer.css',
  host: { class: 'tl-theme', '[attr.data-density]': 'tree()?.density()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeExplorer<F = Untyped, T = Untyped> extends OpenFolder<F> {
  /** A function that fetches a folder's items when it is selected. */
  readonly loadItems = input.required<TreeExplorerLoadItems<F, T>>();
  /** Whether a folder that was open before shows its items without loading them again. */
  readonly cacheItems = input(false, { transform: booleanAttribute });
  /** The field with an item's id, which need only be unique in its folder. */
  readonly itemIdField = input('id');
  /** The columns of the list, or a function that returns them for a folder. */
  readonly columns = input.required<
    readonly TreeExplorerColumn<T>[] | ((folder: F) => readonly TreeExplorerColumn<T>[])
  >();
  /** The text beside the breadcrumbs, or a function that returns it for a folder. */
  readonly caption = input<string | ((folder: F) => string | null | undefined)>();
  /** A function that returns an item's icon, tooltip and classes. */
  readonly itemOptions = input<(item: T) => TreeListNodeOptions | null | undefined>();
  /** The height of the list's rows, in pixels. */
  readonly rowHeight = input(undefined, { transform: positiveNumber('rowHeight') });
  /** The tree's share of the width, in percent. */
  readonly split = model(28);
  /** Whether `saveChanges` gets each change as it is made, or all of them on `submit`. */
  readonly saveMode = input<TreeExplorerSaveMode, TreeExplorerSaveMode>('change', {
    transform: oneOf('saveMode', ['change', 'submit']),
  });
  /** A function that saves what the user has entered in the editable columns. */
  readonly saveChanges = input<TreeExplorerSaveChanges<T>>();
  /** Emits when the user double-clicks an item or presses Enter on it. */
  readonly itemOpen = output<TreeListRowEvent<T>>();

  private readonly announcer = inject(Announcer);
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly list = viewChild<ItemList<T>>(ItemList);
  protected readonly loaded = new FolderItems<F, T>(this);
  protected readonly pending = new PendingChanges<T>((changes) => this.store(changes));
  protected readonly messages = injectMessages({
    ...dialogMessages,
    ...editingMessages,
    ...explorerMessages,
  });
  protected readonly treeId = `tl-explorer-tree-${explorers++}`;
  protected readonly alert = ICONS.alert;
  protected readonly sort = signal<ColumnSort[]>([]);
  /** Set when the focused control is about to be destroyed with its folder, so that the next list takes the focus. */
  protected readonly listTakesFocus = signal(false);

  /** The unsaved changes in all folders, including what is being typed. */
  readonly changes = this.pending.all;
  /** Whether anything that the user has entered is not saved yet. Use it in a route guard. */
  readonly dirty = computed(
    () => this.changes().length > 0 || this.pending.isSaving() || !!this.list()?.isDirty(),
  );
  /** The open folder's items, with their unsaved changes. */
  readonly items = computed(() => {
    const key = this.folderKey();
    return key === null ? [] : this.loaded.withChanges(key, this.loaded.of(key) ?? [], this.changes());
  });

  protected readonly shownColumns = computed(() => {
    const [columns, folder] = [this.columns(), this.folder()];
    const shown = typeof columns !== 'function' ? columns : folder ? columns(folder) : [];
    if (!Array.isArray(shown)) throw usageError('"columns" must be an array, or a function that gives one.');
    return shown as readonly TreeExplorerColumn<T>[];
  });
  protected readonly shownCaption = computed(() => {
    const [caption, folder] = [this.caption(), this.folder()];
    return typeof caption === 'function' ? folder && caption(folder) : caption;
  });
  protected readonly loadFailure = computed(() =>
    this.textOf(this.loaded.failure(), this.messages().loadFailed),
  );
  protected readonly saveFailure = computed(() =>
    this.textOf(this.pending.failure(), this.messages().failed),
  );
  protected readonly isChanged = (key: RowKey, field: string): boolean =>
    this.saveMode() === 'submit' && this.pending.has({ folderKey: this.folderKey()!, key, field });

  constructor() {
    super();
    effect(() => {
      const key = this.folderKey();
      untracked(() => {
        if (this.list()?.hasFocus()) this.listTakesFocus.set(true);
        if (key === null) this.loaded.cancel();
        else this.loaded.open(key, this.folder()!);
        if (this.saveMode() === 'change') void this.pending.save({ typedToo: true });
      });
    });
    inject(DestroyRef).onDestroy(() => this.loaded.cancel());
  }

  /** Passes all unsaved changes to `saveChanges`. Resolves to false if an editor is invalid or the save fails. */
  async submit(): Promise<boolean> {
    return (await this.list()?.saveEditors()) !== false && this.pending.save({ typedToo: true });
  }

  /** Discards all unsaved changes. */
  discard(): void {
    this.list()?.discardEditors();
    this.pending.discard();
  }

  /** Empties the cache and loads the open folder again. Unsaved changes stay. */
  async refresh(): Promise<boolean> {
    const key = this.folderKey();
    this.loaded.forget(key ?? undefined);
    return key !== null && this.loaded.load(key, this.folder()!);
  }

  protected record(folderKey: RowKey, { key, field, value }: CellValue, isTyped: boolean): void {
    const item = this.loaded.find(folderKey, key);
    if (item) this.pending.record({ folderKey, key, field, value, item }, isTyped);
    if (!isTyped && this.saveMode() === 'change') void this.pending.save({ typedToo: false });
  }

  private async store(changes: readonly TreeExplorerChange<T>[]): Promise<void> {
    const saveChanges = this.saveChanges();
    if (!saveChanges)
      throw usageError('An editable column needs "saveChanges", a function that stores the changes.');
    const work = saveChanges(changes);
    await (isObservable(work) ? firstValueFrom(work, { defaultValue: undefined }) : work);
    this.loaded.applySaved(changes);
    this.announcer.announce(this.messages().changesSaved, this.element);
  }

  private textOf(failure: { error: unknown } | null, fallback: string): string | null {
    return failure && (refusalFrom(failure.error, fallback).message ?? fallback);
  }
}
