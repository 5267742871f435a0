import { ElementRef, inject, Injectable, NgZone, Provider } from '@angular/core';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { chordOf } from '../../shared/shortcut';
import { Focus } from '../../viewport/focus';
import { Loader } from '../loading/loader';
import { NodeContent } from './node-content';
import { NodeLook } from './node-look';
import { NodeSettings } from './node-settings';
import { NodeTooltip } from './node-tooltip';

const TOGGLING_KEYS = ['Enter', ' ', 'Forward', 'Alt+Forward'];

/** Makes the rows look and behave as their options say. */
@Injectable()
export class NodeDecoration<T> {
  private readonly settings = inject<NodeSettings<T>>(NodeSettings);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly rows = inject(Rows);

  constructor() {
    const { settings } = this;
    const extensions = inject<Extensions<T>>(Extensions);
    const layout = inject<ColumnLayout<T>>(ColumnLayout);
    const inputs = injectInputs<T>();
    extensions.treeCellParts.add(NodeLook);
    extensions.bars.add(NodeTooltip);
    extensions.rowClasses.add((row) => this.classesOf(row));
    extensions.cellComponents.add((row, column) => {
      if (column !== layout.treeColumn()) return null;
      const { template, link, route } = settings.ofRow(row);
      return template || ((link || route) && !column.cellTemplate()) ? NodeContent : null;
    });
    extensions.locks.add((item) => {
      const { editable, disabled } = settings.ofItem(item);
      return editable === false || !!disabled;
    });
    extensions.childless.add((key) => {
      const { folder, disabled } = settings.ofNode(this.rows.nodeOf(key));
      return folder === false || !!disabled;
    });
    // A list's checkboxes are its selection; a tree view has both.
    extensions.disabled.add((item) =>
      settings.refuses(
        item,
        ({ checkable, disabled }) => disabled || (checkable === false && inputs.pattern === 'treegrid'),
      ),
    );
    extensions.keys.add((event) => this.refusesKey(event, inputs.pattern === 'tree'));
    const loader = inject<Loader<T>>(Loader, { optional: true, self: true });
    loader?.loadsByType.add((node) => {
      const { loads, disabled } = settings.ofNode(node);
      return disabled ? false : loads;
    });
    this.followPointer(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
  }

  private classesOf(row: RowView<T>): string {
    const { settings } = this;
    const options = settings.ofRow(row);
    return [
      options.class,
      options.disabled && 'tl-disabled',
      row.expanded && options.expandedClass,
      options.selectedClass && settings.isSelected(row) && options.selectedClass,
      options.hoverClass && settings.hoveredKey() === row.key && options.hoverClass,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private refusesKey(event: KeyboardEvent, isTree: boolean): boolean {
    const { key, column } = this.focus.stop();
    const chord = chordOf(event);
    // In a grid, the arrow also leads to the cells.
    if (key === null || !TOGGLING_KEYS.includes(chord) || (chord === 'Forward' && (column || !isTree)))
      return false;
    return !!this.settings.ofNode(this.rows.nodeOf(key)).disabled;
  }

  private followPointer(host: HTMLElement): void {
    const hover = (key: RowView<T>['key'] | null): void => this.settings.hoveredKey.set(key);
    const refuse = (event: Event): void => {
      if (!(event.target as Element).closest('.tl-row.tl-disabled')) return;
      event.stopPropagation();
      event.preventDefault();
    };
    inject(NgZone).runOutsideAngular(() => {
      host.addEventListener('mouseover', ({ target }) => {
        if (!(target as Element).closest('.tl-tooltip')) hover(this.focus.locate(target).row?.key ?? null);
      });
      host.addEventListener('mouseleave', () => hover(null));
      host.addEventListener('click', refuse, true);
      host.addEventListener('dblclick', refuse, true);
    });
  }
}

/** Each feature that describes nodes provides these. On one element, they share a single set. */
export const NODE_BEHAVIOURS: Provider[] = [NodeSettings, NodeDecoration];
