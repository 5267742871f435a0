import { fromServer, numberIn, Row } from './data';
import { Operation, Operations } from './harness';
import type { OurProduct } from './products/treelist';
import { host, nextFrame } from './screen';

const UPDATES_A_SECOND = 1000;
const FEED_MS = 2000;

/** Changes to the data, which only this library is timed on. They run in the order given here. */
export const editing: Operations<OurProduct> = (product, reference, screen) => {
  const list = () => product.page.list();
  const listing = reference.listing();
  // The first leaf on screen. Its parent and the row after it are on screen too.
  const depth = listing.findIndex((row, at) => listing[at + 1] === row + 1);
  const [parent, leaf] = [listing[depth - 1], listing[depth]];
  let lastNumber = 9_000_000;
  let added: number;

  const isShown = (row: number) => screen.rows().includes(row);
  const editor = () => host.querySelector('.tl-body input:not([type=checkbox])');
  const timed = (act: () => unknown, isDone: () => boolean) => async () => {
    await act();
    await screen.painted(isDone);
  };
  /** Types a new name into the editor that `open` opens. Saving it is what is timed. */
  const saving =
    (open: () => unknown): Operation =>
    async () => {
      await timed(open, () => !!editor())();
      list()
        .editForm()!
        .patchValue({ name: `Row ${(added = ++lastNumber)}` });
      return timed(
        () => list().saveEdit(),
        () => !editor() && isShown(added),
      );
    };

  return {
    async toggle() {
      const open = !list().isExpanded(parent);
      const act = () => (open ? list().expand(parent) : list().collapse(parent));
      return timed(act, () => isShown(leaf + 1) === open);
    },
    async openEditor() {
      list().expand(parent);
      await timed(
        () => list().cancelEdit(),
        () => !editor(),
      )();
      return timed(
        () => list().editRow(leaf),
        () => !!editor(),
      );
    },
    save: saving(() => list().editRow(leaf)),
    add: saving(() => list().addRow(parent)),
    async delete() {
      const row = screen.rows().find((number) => number > leaf && number < leaf + 10)!;
      return timed(
        () => list().deleteRow(row),
        () => !isShown(row),
      );
    },
    async undo() {
      const before = String(screen.rows());
      const act = () => host.querySelector<HTMLElement>('[tlCommand=undo]')!.click();
      return timed(act, () => String(screen.rows()) !== before);
    },
    async tick() {
      const box = host.querySelector<HTMLInputElement>(`[data-index="${depth}"] input`)!;
      const isOn = !box.checked;
      return timed(
        () => box.click(),
        () => box.closest('.tl-row')!.ariaSelected === String(isOn),
      );
    },
    async reload() {
      const rows = fromServer(reference.rows);
      const top = rows.find(({ parentId }) => !parentId)!;
      top.owner = 'Reloaded';
      return timed(
        () => product.page.rows.set(rows),
        () => host.textContent.includes(top.owner),
      );
    },
    async map() {
      const keys = fromServer(reference.rows.map(({ id }) => id));
      return async () => {
        const map = (product.copy = new Map());
        for (let at = 0; at < keys.length; at++) map.set(keys[at], at);
      };
    },
    copy: async () => async () => void (product.copy = reference.rows.slice()),

    /** Binds a new array in every frame, with the rows that have changed since the last. */
    feed: async () => async () => {
      const { rows } = product.page;
      const start = performance.now();
      let [frames, sent] = [0, 0];
      for (; performance.now() - start < FEED_MS; frames++) {
        const next = rows().slice();
        const due = ((performance.now() - start) * UPDATES_A_SECOND) / 1000;
        for (; sent < due; sent++)
          next[(sent * 7919) % next.length] = bumped(next[(sent * 7919) % next.length]);
        next[0] = { ...next[0], name: `Row ${++lastNumber}` };
        rows.set(next);
        if (!(await nextFrame(() => isShown(numberIn(next[0].name)))))
          throw new Error('An update missed its frame.');
      }
      return frames;
    },
  };
};

const bumped = (row: Row): Row => ({ ...row, units: row.units + 1 });
