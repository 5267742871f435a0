import { inject, Injectable } from '@angular/core';
import { foldText } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import { ListedRows } from '../../model/listed-rows';
import { Rows } from '../../model/rows';
import { Focus } from '../../viewport/focus';

/** A pause of this many milliseconds starts a new word. */
const PAUSE = 700;
const ROWS_AT_ONCE = 1000;

/** Moves the focus to the next node whose text starts with what the user types, even if it is not rendered. */
@Injectable()
export class TypeAhead<T> {
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private typed = '';
  private typedAt = -Infinity;

  handleKey(event: KeyboardEvent): boolean {
    const isCharacter = [...event.key].length === 1 && !event.metaKey && event.ctrlKey === event.altKey;
    if (event.timeStamp - this.typedAt > PAUSE || (!isCharacter && event.key !== 'Shift')) this.typed = '';
    if (!isCharacter || (!this.typed && ' *'.includes(event.key))) return false;
    const word = this.typed + foldText(event.key);
    // The same letter again steps through the nodes that start with it.
    const isOneLetter = new Set(word).size === 1;
    const current = this.listedRows.indexOf(this.focus.stop().key);
    const isFound = this.goTo(isOneLetter ? [...word][0] : word, current + +isOneLetter);
    // A space that does not continue a matching name is left to select or check the node.
    const isTaken = isFound || event.key !== ' ';
    this.typed = isTaken ? word : '';
    this.typedAt = event.timeStamp;
    return isTaken;
  }

  private goTo(prefix: string, from: number): boolean {
    const { index } = this.rows.model();
    const matches = (item: T | undefined): boolean =>
      !!item && foldText(this.layout.nameOf(item)).startsWith(prefix);
    // Walking the rows in order sorts every group, so first check cheaply that any row matches.
    if (!index.items.some(matches)) return false;
    for (const [start, end] of [
      [from, this.listedRows.count()],
      [0, from],
    ]) {
      for (let at = start; at < end; at += ROWS_AT_ONCE) {
        const rows = this.listedRows.list().slice(at, Math.min(end, at + ROWS_AT_ONCE));
        const found = rows.find(({ node }) => matches(index.items[node]));
        if (!found) continue;
        this.focus.moveTo({ key: index.keyOf(found.node) });
        return true;
      }
    }
    return false;
  }
}
