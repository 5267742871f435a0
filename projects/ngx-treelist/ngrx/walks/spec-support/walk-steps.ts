import fc from 'fast-check';
import { TreeListBatch, TreeListCellRanges, TreeListUndoable } from 'ngx-treelist';
import { MANY_ROW_STEPS } from './many-row-steps';
import { focusRows, giveUpBranch, giveUpReadOnly, rowAt, Step } from './step-helpers';
import type { Walk } from './walk';
import { nameOf } from './walk-server';

const press = (key: string, target = document.activeElement!) =>
  target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));

/** Resolves to whether the editor opened. A slow load of siblings is let through, since the user waits for it too. */
async function opened(walk: Walk, opening: Promise<boolean>): Promise<boolean> {
  let isOpen: boolean | undefined;
  void opening.then((result) => (isOpen = result));
  for (let tries = 0; isOpen === undefined; tries++) {
    if (tries > 200) throw new Error('An editor neither opens nor is refused');
    await walk.page.settle();
    if (isOpen === undefined) await walk.letNetworkRun(1);
  }
  return isOpen && !!walk.page.list.editForm();
}

/** Enter, or in a popup its Save button. Some edits are left open for the next step to close. */
function confirm({ page }: Walk, pick: number): void {
  if (page.setup.mode === 'popup') void page.list.saveEdit();
  else if (pick % 5 && document.activeElement!.matches('tl-cell-editor input')) press('Enter');
}

/** A modal editor has to go before anything else can be reached. */
async function leavePopup({ page }: Walk): Promise<void> {
  if (page.setup.mode !== 'popup' || !page.list.editForm()) return;
  press('Escape', document.body);
  await page.settle();
}

const USER_STEPS: Record<string, Step> = {
  async edit(walk, a, b) {
    const { list, setup } = walk.page;
    const [row, field] = [rowAt(walk, a), b % 3 ? 'value' : 'note'];
    if (!row) return;
    const name = nameOf(row.item);
    if (setup.mode === 'always open' && field === 'value') {
      const input = document.querySelector<HTMLInputElement>(`[aria-label="Value, ${row.item.name}"]`);
      input?.focus();
      await walk.page.settle();
      if (!input || document.activeElement !== input) return;
      input.value = walk.type(name, field).value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      return press('Enter', input);
    }
    if (!(await opened(walk, list.editRow(row.key, field)))) return;
    list.editForm()!.patchValue({ [field]: walk.type(name, field).value });
    return confirm(walk, b);
  },
  async add(walk, a, b) {
    const { list } = walk.page;
    if (!(await opened(walk, list.addRow(b % 3 ? (rowAt(walk, a)?.key ?? null) : null)))) return;
    const name = walk.nextText('n');
    list
      .editForm()!
      .patchValue({ name: walk.type(name, 'name', name).value, note: walk.type(name, 'note').value });
    confirm(walk, b);
  },
  delete(walk, a) {
    const row = rowAt(walk, a);
    if (!row) return;
    giveUpBranch(walk, row.key);
    void walk.page.list.deleteRow(row.key);
  },
  move(walk, a, b) {
    const [row, other] = [rowAt(walk, a), rowAt(walk, b)];
    if (row)
      void walk.page.list.moveRows([row.key], a % 3 ? { parentKey: other!.key } : { beforeKey: other!.key });
  },
  paste(walk, a, b) {
    const rows = focusRows(walk, a, 1 + (b % 8), 'note');
    if (!rows) return;
    const cells = rows.map(({ item }) => walk.type(nameOf(item), 'note'));
    const pasting = walk.page.get(TreeListCellRanges).pasteText(cells.map(({ value }) => value).join('\n'));
    giveUpReadOnly(walk, rows, cells, pasting);
  },
  ...MANY_ROW_STEPS,
  undo: ({ page }) => void page.get(TreeListUndoable).undo(),
  redo: ({ page }) => void page.get(TreeListUndoable).redo(),
  retry: ({ page }) => void page.list.retryFailed(),
  discard(walk, a) {
    const { list } = walk.page;
    const [before, failure] = [list.failures(), list.failures().at(a % 2 ? 0 : -1)];
    if (!failure) return;
    list.discardFailed(failure.id);
    walk.giveUp(before.filter(({ id }) => !list.failures().some((other) => other.id === id)));
  },
  saveBatch: ({ page }) => page.setup.mode === 'batch' && void page.get(TreeListBatch).saveBatch(),
};

const OTHER_STEPS: Record<string, Step> = {
  network: (walk, a) => walk.letNetworkRun(1 + (a % 6)),
  reload: ({ page }) => void page.reload(),
  colleague: (walk, a, b) =>
    walk.server.colleague((['edit', 'edit', 'add', 'add', 'delete'] as const)[b % 5], a, walk.nextText('c')),
};

const WEIGHTS = { network: 10, edit: 5, add: 2, move: 2, undo: 3 };

/** The steps of a walk, as fast-check commands. */
export const walkSteps = Object.entries({ ...USER_STEPS, ...OTHER_STEPS }).flatMap(([name, step]) => {
  const command = fc.tuple(fc.nat(59), fc.nat(59)).map(([a, b]) => ({
    check: () => true,
    async run(walk: Walk) {
      walk.server.trace.push(`${name}(${a},${b})`);
      if (name in USER_STEPS) await leavePopup(walk);
      await step(walk, a, b);
      await walk.page.settle();
      walk.server.trace.push(`  shows ${walk.page.outline()}`);
      walk.checkDirty();
    },
    toString: () => `${name}(${a},${b})`,
  }));
  return Array.from({ length: WEIGHTS[name] ?? 1 }, () => command);
});
