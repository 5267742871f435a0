import { inject, Injectable } from '@angular/core';
import { ColumnLayout } from '../../model/column-layout';
import { Notices } from '../../shared/notices';
import { chordOf, shortcutOf } from '../../shared/shortcut';
import { fillMessages } from '../../shared/texts/fill-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Viewport } from '../../viewport/viewport';
import { cellCount, Range } from '../ranges/range';
import { stepOf } from '../ranges/range-moves';
import { isVertical } from './fill-target';
import { Fills } from './fills';

const MODIFIERS = ['Shift', 'Control', 'Meta', 'Alt'];

/** Operates the fill handle by keyboard: Ctrl+E starts a fill, the arrows extend it, and Enter applies it. */
@Injectable()
export class FillKeys<T> {
  private readonly fills = inject<Fills<T>>(Fills);
  private readonly range = inject<Range<T>>(Range);
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(fillMessages);

  onKey(event: KeyboardEvent): boolean {
    const { fills } = this;
    const pending = fills.pendingTarget();
    if (pending === undefined) {
      if (shortcutOf(event) !== 'e' || event.shiftKey || !this.range.bounds()) return false;
      fills.pendingTarget.set(null);
      this.notices.announce(this.messages().fillStarted);
      return true;
    }
    if (MODIFIERS.includes(event.key)) return false;
    const step = stepOf(chordOf(event), this.viewport.rowsPerPage());
    if (step) this.extendBy(step);
    else if (event.key === 'Enter') void fills.fill(pending, event.ctrlKey || event.metaKey);
    else {
      fills.pendingTarget.set(undefined);
      this.notices.announce(this.messages().fillCancelled);
      return event.key === 'Escape';
    }
    return true;
  }

  private extendBy([rows, columns]: [number, number]): void {
    const { fills } = this;
    const [pending, vertical] = [fills.pendingTarget(), rows !== 0];
    const [back, on] = vertical ? (['up', 'down'] as const) : (['back', 'forward'] as const);
    const before =
      pending && isVertical(pending) === vertical ? pending.count * (pending.direction === on ? 1 : -1) : 0;
    const reach = before + (rows || columns);
    fills.pendingTarget.set(fills.clampToList({ direction: reach > 0 ? on : back, count: Math.abs(reach) }));
    const bounds = fills.pendingBounds();
    const { top, bottom, start, end } = bounds ?? this.range.bounds()!;
    if (vertical) this.viewport.showRow(reach > 0 ? bottom : top);
    else this.viewport.showColumn(this.layout.dataColumns()[reach > 0 ? end : start]);
    const { fillReaches, fillStarted } = this.messages();
    this.notices.announce(bounds ? fillReaches(cellCount(bounds), fills.preview(false) || '…') : fillStarted);
  }
}
