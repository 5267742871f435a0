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
export interface Clash {
  readonly operation: number;
  readonly field: string;
  readonly rowName: string;
  readonly label: string;
  readonly mine: string;
  readonly theirs: string;
}

/** Shows the user's values beside the other's, and closes with the clashes in which theirs is to stay. */
@Component({
  selector: 'tl-conflict-dialog',
  templateUrl: './conflict-dialog.html',
  styleUrls: ['../../editing/dialogs/dialog.css', './conflict-dialog.css'],
  host: { class: 'tl-dialog' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConflictDialog {
  protected readonly clashes = inject<readonly Clash[]>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<readonly Clash[]>>(DialogRef);
  protected readonly messages = injectMessages({ ...dialogMessages, ...editingMessages, ...serverMessages });
  protected readonly id = this.dialog.config.ariaLabelledBy;
  protected readonly rowCount = new Set(this.clashes.map(({ operation }) => operation)).size;
  protected readonly yielded = signal<readonly Clash[]>([]);

  protected choose(clash: Clash, takesTheirs: boolean): void {
    this.yielded.update((all) => [
      ...all.filter((other) => other !== clash),
      ...(takesTheirs ? [clash] : []),
    ]);
  }
}

/** Resolves to undefined if the user goes back to editing. */
export function chooseValues(
  injector: Injector,
  data: readonly Clash[],
): Promise<readonly Clash[] | undefined> {
  const dialog = openDialog<readonly Clash[]>(injector, ConflictDialog, {
    data,
    role: 'alertdialog',
    width: '36rem',
  });
  return firstValueFrom(dialog.closed, { defaultValue: undefined });
}
