import { booleanAttribute, computed, Directive, inject, input, Signal } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Operations } from '../../changes/operations';
import { StepQueue } from '../../changes/step-queue';
import { injectCommands } from '../../editing/commands/commands';
import type { Untyped } from '../../model/column-templates';
import type { TreeListPlace } from '../../model/command-event';
import { Extensions } from '../../model/extensions';
import { copyingMessages } from '../../shared/texts/copying-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { RowDrafts } from '../adding/row-drafts';
import { Mover } from '../moving/mover';
import { LAST_AT_TOP } from '../moving/places';
import { Transfers } from '../moving/transfers';
import { CellTexts } from '../ranges/cell-texts';
import { addSelectionKeys } from '../selection/checkbox-keys';
import { BranchReader } from './branch-reader';
import { Copies } from './copies';
import { CopyActions, CopyCommand } from './copy-actions';
import { CopyItems } from './copy-items';
import { CopyKeys } from './copy-keys';
import { CopyStyles } from './copy-styles';
import { CopyWriter } from './copy-writer';
import { RowClipboard } from './row-clipboard';

const BOARD = 'M5.5 3.5h-2v10h9v-10h-2M5.5 2.5h5v2h-5z';
const SHEETS = 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3';
const ICONS: Record<CopyCommand, string> = {
  cut: 'M4.5 2l5.9 8.6M11.5 2l-5.9 8.6M4.5 10.2a1.8 1.8 0 1 0 0 3.6 1.8 1.8 0 0 0 0-3.6zM11.5 10.2a1.8 1.8 0 1 0 0 3.6 1.8 1.8 0 0 0 0-3.6z',
  copy: SHEETS,
  paste: BOARD,
  pasteChild: `${BOARD}M6.3 7v3.5H10`,
  duplicate: `${SHEETS}M9.5 7.8v3.4M7.8 9.5h3.4`,
};

/**
 * Lets the user duplicate, cut, copy and paste rows with their branches: by key, from the context menu, or with the
 * commands `duplicate`, `cut`, `copy`, `paste` and `pasteChild`.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" parentIdField="parentId" editMode="incell" copyable contextMenu />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[copyable], tl-tree-view[copyable]',
  exportAs: 'tlCopyable',
  providers: [
    BranchReader,
    CellTexts,
    Copies,
    CopyActions,
    CopyItems,
    CopyKeys,
    CopyWriter,
    Mover,
    Operations,
    RowClipboard,
    RowDrafts,
    StepQueue,
    Transfers,
  ],
})
export class TreeListCopyable<T = Untyped> {
  /** Whether the user can duplicate, cut, copy and paste rows. */
  readonly copyable = input(true, { transform: booleanAttribute });
  /** A name for a group of lists. The user can paste rows from one of them into another. */
  readonly moveGroup = input<string>();

  private readonly actions = inject<CopyActions<T>>(CopyActions);
  private readonly clipboard = inject<RowClipboard<T>>(RowClipboard);

  /** Whether there are cut or copied rows that can be pasted into this list. */
  readonly canPaste: Signal<boolean> = computed(() => this.actions.isWritable() && !!this.clipboard.clip());

  constructor() {
    const { actions, clipboard, copyable: when } = this;
    const extensions = inject<Extensions<T>>(Extensions);
    const keys = inject<CopyKeys<T>>(CopyKeys);
    const messages = injectMessages(copyingMessages);
    inject(Mover).groups.add(this.moveGroup, { when: () => when() && !!this.moveGroup() });
    extensions.bars.add(CopyStyles);
    extensions.rowClasses.add((row) => clipboard.isCut(row) && 'tl-cut', {
      when: () => !!clipboard.ownCut(),
    });
    addSelectionKeys((event) => keys.onKey(event), when);
    keys.listen(when);
    const { registry } = injectCommands();
    for (const name of Object.keys(ICONS) as CopyCommand[]) {
      registry.add({
        name,
        icon: ICONS[name],
        label: () => messages()[name],
        run: (key) => actions.run(name, key),
        isEnabled: (key) => when() && actions.isEnabled(name, key),
        menuSection: () => when() && (name === 'copy' || actions.isWritable()) && 'clipboard',
      });
    }
  }

  /** Puts a copy of each row, with its branch, just after it. Resolves to whether every copy was made. */
  duplicateRows(keys: readonly RowKey[]): Promise<boolean> {
    return this.actions.duplicate(keys);
  }

  /** Copies rows with their branches, for a later paste. Returns false if there is nothing to copy. */
  copyRows(keys: readonly RowKey[]): boolean {
    return this.actions.putOnBothClipboards(keys, false);
  }

  /** Marks rows to be moved by the next paste. Returns false if they may not move. */
  cutRows(keys: readonly RowKey[]): boolean {
    return this.actions.putOnBothClipboards(keys, true);
  }

  /** Pastes the cut or copied rows, by default last at the top level. Resolves to whether all of them arrived. */
  pasteRows(place: Partial<TreeListPlace> = {}): Promise<boolean> {
    return this.actions.paste({ ...LAST_AT_TOP, ...place });
  }
}
