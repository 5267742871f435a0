import { inject } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Requests, RowDetails } from '../../changes/requests';
import type { TreeListCommandEvent } from '../../model/command-event';
import { injectListService } from '../../model/list-service';
import { Permissions } from '../../model/permissions';
import { DRAFT_KEY } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { ICONS } from '../../shared/icon';
import { Registry } from '../../shared/registry';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import type { EditSession } from '../edit-session';
import { Editing } from '../editing';
import { OpenEdit } from '../open-edit';

type BuiltInName = 'add' | 'edit' | 'delete' | 'save' | 'cancel';

/** `key` is the row that the command was given in, and null in the toolbar. */
export interface Command {
  readonly name: string;
  /** An SVG path on a 16 by 16 grid. */
  readonly icon?: string;
  label(key: RowKey | null): string;
  run(key: RowKey | null): unknown;
  isEnabled?(key: RowKey | null): boolean;
  /** Whether a row's default context menu has it, and in which section. */
  menuSection?(key: RowKey): string | false;
}

export function injectCommands<T>(): Commands<T> {
  return injectListService(Commands<T>);
}

/** What buttons and menu items do, by name. Features add their own commands, or replace these. */
export class Commands<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly editing = inject<Editing<T>>(Editing);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly focus = inject(Focus);
  private readonly messages = injectMessages(editingMessages);

  readonly registry = new Registry<Command>();

  constructor() {
    const { editing, openEdit, focus, messages } = this;
    const permissions = inject(Permissions);
    const allows = (action: 'edit' | 'delete', given: RowKey | null): boolean => {
      const key = given ?? focus.activeKey();
      return key === DRAFT_KEY || (key !== null && permissions.allows(action, key));
    };
    const isEditing = (): boolean => !!openEdit.session();
    const builtIn: (Partial<Command> & Pick<Command, 'run'> & { name: BuiltInName })[] = [
      {
        name: 'add',
        run: (key) => editing.add(key),
        label: (key) => messages()[key === null ? 'add' : 'addChild'],
        isEnabled: (key) => key === null || permissions.allows('addChild', key),
      },
      {
        name: 'edit',
        run: (key) => this.edit(key ?? focus.activeKey()!),
        isEnabled: (key) => allows('edit', key),
      },
      {
        name: 'delete',
        run: (key) => editing.delete(key ?? focus.activeKey()!),
        isEnabled: (key) => allows('delete', key),
      },
      { name: 'save', run: () => openEdit.save(), isEnabled: isEditing },
      {
        name: 'cancel',
        run: () => openEdit.cancel(),
        isEnabled: () => isEditing() && !openEdit.session()!.isSent(),
      },
    ];
    for (const command of builtIn) {
      this.registry.add({ icon: ICONS[command.name], label: () => messages()[command.name], ...command });
    }
  }

  find(name: string): Command | undefined {
    return this.registry.all().findLast((command) => command.name === name);
  }

  isEnabled(name: string, key: RowKey | null): boolean {
    return this.find(name)?.isEnabled?.(key) !== false && (key === null || !this.requests.isPending(key));
  }

  /** The edit that a row's buttons act on. With a null key, the one that the toolbar acts on. */
  sessionAt(key: RowKey | null): EditSession<T> | null {
    return key === null ? this.openEdit.session() : this.openEdit.sessionIn(key);
  }

  /** Raises the button's own event and then, unless that is cancelled, runs the command if it is a known one. */
  async invoke(
    name: string,
    key: RowKey | null,
    onClick: (event: TreeListCommandEvent<T>) => void,
  ): Promise<void> {
    const session = this.openEdit.session();
    // Pressing the button has just started the save of an in-cell edit.
    const endsEdit = name === 'save' || name === 'cancel';
    if (session?.isSaving() && !endsEdit && (await this.openEdit.commit()) === 'refused') return;
    const rowKey = key ?? (name === 'add' ? null : (this.openEdit.session()?.key ?? this.focus.activeKey()));
    const details = { ...this.detailsFor(rowKey), command: name };
    const { refusal } = await this.requests.askHandler(details, onClick, rowKey);
    if (!refusal) await this.find(name)?.run(key);
  }

  /** Starts at the cell that the user is on, if it can be edited. */
  private edit(key: RowKey): Promise<boolean> {
    const stop = this.focus.stop();
    const column = key === stop.key && this.editing.editableIn(key).find((other) => other === stop.column);
    return column ? this.editing.editCell(key, column) : this.editing.edit(key);
  }

  private detailsFor(key: RowKey | null): RowDetails<T> {
    const session = key === null ? null : this.openEdit.sessionIn(key);
    if (session) return this.openEdit.details(session);
    if (key !== null && key !== DRAFT_KEY && this.rows.itemOf(key)) return this.requests.detailsOf(key);
    return { key: null, item: null as T, parentKey: null, parentItem: null, isNew: false };
  }
}
