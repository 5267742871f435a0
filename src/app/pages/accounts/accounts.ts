import { ChangeDetectionStrategy, Component, signal, ViewEncapsulation } from '@angular/core';
import { TreeListColumnMenuItem, TreeListExpandEvent, TreeListModule } from 'ngx-treelist';
import { timer } from 'rxjs';
import { ledger, Line } from './ledger';

@Component({
  selector: 'app-accounts',
  imports: [TreeListModule],
  templateUrl: './accounts.html',
  styleUrl: './accounts.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Accounts {
  protected readonly lines = signal(ledger());
  protected readonly isReconciled = signal(false);
  protected readonly lastChange = signal('');
  protected readonly decimals = signal(2);

  protected readonly startsOpen = (line: Line): boolean => line.text !== 'Payroll';
  protected readonly spanOf = (line: Line): number => (line.isNote ? Infinity : 1);
  protected readonly classOf = (line: Line): string | null => (line.isNote ? 'note' : null);
  protected readonly amountItems: TreeListColumnMenuItem[] = [
    { label: 'Show or hide cents', run: () => this.decimals.update((decimals) => 2 - decimals) },
  ];

  protected beforeOpening(event: TreeListExpandEvent<Line>): void {
    if (event.item.text !== 'Payroll') return;
    // The timer stands in for a request that checks the account’s balance.
    if (this.isReconciled()) event.waitUntil(timer(600));
    else event.cancel('Payroll is still being reconciled.');
  }

  protected numbersTo(count: number): number[] {
    return [...Array(count).keys()];
  }
}
