import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { openDialog } from '../../editing/dialogs/open-dialogs';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { serverMessages } from '../../shared/texts/server-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** A field to which the user and somebody else gave different values. */
export interface FieldConflict {
  readonly operation: number;
  readonly field: string;
  readonly rowName: string;
  readonly label: string;
  readonly mine: string;
  readonly theirs: string;
}

/** Shows the user's values beside the server's, and closes with the fields in which the user chose the server's. */
@Component({
  selector: 'tl-conflict-dialog',
  templateUrl: './conflict-dialog.html',
  styleUrls: ['../../editing/dialogs/dialog.css', './conflict-dialog.css'],
  host: { class: 'tl-dialog' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConflictDialog {
  protected readonly fieldConflicts = inject<readonly FieldConflict[]>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<readonly FieldConflict[]>>(DialogRef);
  protected readonly messages = injectMessages({ ...dialogMessages, ...editingMessages, ...serverMessages });
  protected readonly id = this.dialog.config.ariaLabelledBy;
  protected readonly rowCount = new Set(this.fieldConflicts.map(({ operation }) => operation)).size;
  protected readonly keptTheirs = signal<readonly FieldConflict[]>([]);

  protected choose(conflict: FieldConflict, takesTheirs: boolean): void {
    this.keptTheirs.update((all) => [
      ...all.filter((other) => other !== conflict),
      ...(takesTheirs ? [conflict] : []),
    ]);
  }
}

/** Resolves to undefined if the user goes back to editing. */
export function chooseValues(
  injector: Injector,
  data: readonly FieldConflict[],
): Promise<readonly FieldConflict[] | undefined> {
  const dialog = openDialog<readonly FieldConflict[]>(injector, ConflictDialog, {
    data,
    role: 'alertdialog',
    width: '36rem',
  });
  return firstValueFrom(dialog.closed, { defaultValue: undefined });
}
