import { inject, Injectable } from '@angular/core';
import { ChangeOf, copyRow, RowRef } from 'ngx-treelist/core';
import { NewRows } from '../../changes/new-rows';
import type { Submission } from '../../changes/pipeline';
import { Refusal, refusalText } from '../../changes/refusal';
import { Requests } from '../../changes/requests';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { EditSession } from '../../editing/edit-session';
import { SessionFactory } from '../../editing/session-factory';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListChangeOrigin } from '../../model/command-event';
import { Expander } from '../../model/expander';
import { Permissions } from '../../model/permissions';
import { DRAFT_KEY } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { editingMessages } from '../../shared/texts/editing-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** Prepares a new row without an editor: it checks the parent, calls `createItem` and raises `onAdd`. */
@Injectable()
export class RowDrafts<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly permissions = inject(Permissions);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly newRows = inject<NewRows<T>>(NewRows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly messages = injectMessages({ ...editingMessages, ...rangesMessages });

  /** Loads the parent's children. Resolves to the reason if no row can be added under it. */
  async reasonToRefuseChild(parent: RowRef | null): Promise<string | undefined> {
    if (!parent) return undefined;
    const { missingParent, takesNoChildren, loadFailed } = this.messages();
    const item = this.rows.itemOf(parent.key);
    if (!item) return missingParent;
    if (!this.permissions.allows('addChild', parent.key)) return takesNoChildren(this.layout.nameOf(item));
    return (await this.expander.unloaded()?.load(parent.key)) === false ? loadFailed : undefined;
  }

  blankUnder(parent: RowRef | null): T {
    return copyRow(this.inputs.createItem()?.(this.rows.itemOf(parent?.key ?? null) ?? null) ?? ({} as T));
  }

  /** Resolves to the new row's edit session, which the caller must end, or to the reason why the app refused it. */
  async open(
    draft: T,
    parent: RowRef | null,
    origin: TreeListChangeOrigin,
  ): Promise<EditSession<T> | string> {
    const place = this.requests.place(parent?.key ?? null);
    const { shape } = this.rows.tree.index;
    // A path is made when the row is saved, from the name that it has by then.
    const item = shape.named ? draft : shape.linked(draft, place.parentItem ?? undefined);
    const { request, refusal } = await this.requests.ask('add', {
      item,
      key: null,
      isNew: true,
      origin,
      ...place,
    });
    return refusal
      ? this.reasonOf(refusal)
      : this.sessions.create(DRAFT_KEY, request.item, parent?.key ?? null, false, this.layout.chosen());
  }

  /** The row goes before `before`, or last, whatever `newRowPosition` says. The id of `blank` is only a default. */
  changeOf(session: EditSession<T>, blank: T, before: RowRef | null): ChangeOf<T, 'create'> {
    this.rows.sync();
    return {
      ...this.newRows.changeFor(session.draft(), session.parentKey, blank),
      before,
      isFirst: undefined,
    };
  }

  /** Shows the row while a slow save is running, as for a row that was added in an editor. */
  showWhileWaiting({ entry }: Submission<T>): void {
    void entry.waiting.promise.then(() => this.unsaved.show(entry));
  }

  reasonOf(refusal: Refusal): string {
    return refusalText(refusal) || this.messages().turnedDown;
  }
}
