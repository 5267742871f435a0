import {
  TreeListBulkEdit,
  TreeListCellRanges,
  TreeListCopyable,
  TreeListFillHandle,
  TreeListSelection,
} from 'ngx-treelist';
import { UnsavedChanges } from '../../../src/changes/unsaved-changes';
import { Extensions } from '../../../src/model/extensions';
import { ListedRows } from '../../../src/model/listed-rows';
import { Rows } from '../../../src/model/rows';
import { Notices } from '../../../src/shared/notices';
import { focusRows, giveUpBranch, giveUpReadOnly, rowAt, Step } from './step-helpers';
import type { Walk } from './walk';
import { nameOf } from './walk-server';

/** One row or two, of which one may lie below the other. */
function select(walk: Walk, a: number, b: number) {
  const rows = [rowAt(walk, a), rowAt(walk, b)].filter((row) => !!row);
  const distinct = rows.filter(({ key }, at) => !at || key !== rows[0].key);
  walk.page.get(TreeListSelection).selectedKeys.set(distinct.map(({ key }) => key));
  return distinct;
}

const pasteRows =
  (hold: 'cutRows' | 'copyRows'): Step =>
  (walk, a, b) => {
    const [row, other, copyable] = [rowAt(walk, a), rowAt(walk, b), walk.page.get(TreeListCopyable)];
    if (row && copyable[hold]([row.key])) void copyable.pasteRows(a % 3 ? { parentKey: other!.key } : {});
  };

/** The steps that change several rows as one. */
export const MANY_ROW_STEPS: Record<string, Step> = {
  duplicate(walk, a, b) {
    void walk.page.get(TreeListCopyable).duplicateRows(select(walk, a, b).map(({ key }) => key));
  },
  copyAndPaste: pasteRows('copyRows'),
  cutAndPaste: pasteRows('cutRows'),
  pastePastEnd(walk, a) {
    const { page } = walk;
    const count = page.get(ListedRows).count();
    const last = count === page.shown().length && focusRows(walk, count - 1, 1, 'name')?.[0];
    if (!last) return;
    const lines = Array.from({ length: 1 + (a % 3) }, () => walk.nextText('n')).map((name) => [
      walk.type(name, 'name', name),
      walk.type(name, 'note'),
    ]);
    const text = [last.item.name, ...lines.map(([name, note]) => `${name.value}\t\t${note.value}`)].join(
      '\n',
    );
    void page
      .get(TreeListCellRanges)
      .pasteText(text)
      .then(({ refused }) => {
        // The user is told that the parent has gone, or takes no rows.
        if (refused.some(({ field }) => field === 'note')) walk.giveUp(lines);
      });
  },
  async fill(walk, a, b) {
    const { page } = walk;
    const first = focusRows(walk, a, 1, 'note')?.[0];
    if (!first) return;
    const prefix = walk.nextText('s');
    const seed = walk.type(nameOf(first.item), 'note', `${prefix}1z`);
    giveUpReadOnly(walk, [first], [seed], page.get(TreeListCellRanges).pasteText(seed.value));
    await page.settle();
    const [source, ...rows] = focusRows(walk, a, 2 + (b % 4), 'note') ?? [];
    if (!rows.length || page.get(UnsavedChanges).itemOf(source.key).note?.toLowerCase() !== seed.value)
      return;
    const cells = rows.map(({ item }, at) => walk.type(nameOf(item), 'note', `${prefix}${at + 2}z`));
    giveUpReadOnly(walk, rows, cells, page.get(TreeListFillHandle).fill('down', rows.length));
  },
  updateSelected(walk, a, b) {
    const rows = walk.page.list.editForm() ? [] : select(walk, a, b);
    if (!rows.length) return;
    const note = walk.nextText('v');
    const cells = rows.map(({ item }) => walk.type(nameOf(item), 'note', note));
    giveUpReadOnly(walk, rows, cells, walk.page.get(TreeListBulkEdit).updateSelected({ note }));
  },
  deleteSelected(walk, a, b) {
    for (const { key } of select(walk, a, b)) giveUpBranch(walk, key);
    void walk.page.get(TreeListBulkEdit).deleteSelected({ confirm: false });
  },
  /** The rows are grouped by their notes for just as long as the drop takes. */
  async dropOnGroup(walk, a) {
    const { page, typed } = walk;
    if (page.setup.target.includes('server') || page.list.editForm()) return;
    page.groupBy.set(['note']);
    await page.settle();
    const tops = page
      .get(ListedRows)
      .slice(0, 40)
      .filter(({ node, key }) => node > 0 && !page.get(Rows).parentKeyOf(key));
    const row = tops[a % tops.length];
    const notesOf = (name?: string) =>
      typed
        .filter((each) => each.field === 'note' && (!name || each.name === name))
        .map(({ value }) => value);
    const isNewTo = (note) => notesOf().includes(note) && !notesOf(nameOf(row.item)).includes(note);
    const target = tops.find(({ item }) => isNewTo(item.note?.toLowerCase()));
    const drop = target && page.get(Extensions).grouping.last()?.regrouping([row.key], target);
    const cell = drop && walk.type(nameOf(row.item), 'note', target.item.note.toLowerCase());
    void drop?.().then(
      () => (cell.isGivenUp ||= page.get(Notices).current()?.text === 'This cell cannot be edited.'),
    );
    page.groupBy.set([]);
  },
};
