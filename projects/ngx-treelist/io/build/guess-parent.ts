import type { Task } from '../task';
import { looksTyped } from './cells';
import type { ImportHierarchy } from './imported-tree';
import { ID_KEY, PARENT_KEY, SUPERIOR_KEY } from './keys';
import { marksRoot, withoutZeroFraction } from './link-by-key';
import type { Table, TableColumn } from './table';

const MOST_CANDIDATES = 12;

/** Id and parent columns, where the parent column's header says what it is. */
export function guessNamedParent(table: Table, task: Task): Promise<ImportHierarchy | undefined> {
  const parents = table.columns.filter(({ key }) => PARENT_KEY.test(key) || SUPERIOR_KEY.test(key));
  return bestPair(table, parents, ({ key }) => (PARENT_KEY.test(key) ? 0 : 0.5), task);
}

/** The same from the values alone. Small numbers match ids by chance, so a quantity must not count. */
export function guessUnnamedParent(table: Table, task: Task): Promise<ImportHierarchy | undefined> {
  const parents = table.columns.filter((column) => {
    const texts = table.sample(column);
    const isReference = !table.headerRow || /(?:id|key|code|ref)$/i.test(column.key);
    const values = texts.filter((text) => !marksRoot(text));
    const hasRoot = values.length < texts.length || texts.length < table.size;
    return hasRoot && values.length > 1 && (isReference || !values.some(looksTyped));
  });
  return bestPair(table, parents, () => 0.9, task);
}

async function bestPair(
  table: Table,
  candidates: TableColumn[],
  leastShare: (parent: TableColumn) => number,
  task: Task,
): Promise<ImportHierarchy | undefined> {
  let best: { share: number; hierarchy: ImportHierarchy } | undefined;
  const parents = candidates
    .slice(0, MOST_CANDIDATES)
    .map((column) => ({ column, texts: table.sample(column) }));
  for (const id of parents.length ? idCandidates(table) : []) {
    const others = parents.filter(({ column }) => column !== id);
    const unseen = new Set(
      others.flatMap(({ texts }) => texts.filter((text) => !marksRoot(text)).map(withoutZeroFraction)),
    );
    // A parent may be anywhere in the file, even in its last row.
    await task.each(table.size, (record) => {
      unseen.delete(withoutZeroFraction(table.text(record, id)));
      return unseen.size > 0;
    });
    for (const { column, texts } of others) {
      const links = texts.filter((text) => !marksRoot(text) || text === '0');
      const found = texts.filter(
        (text, record) =>
          !marksRoot(text) && !unseen.has(withoutZeroFraction(text)) && text !== table.text(record, id),
      );
      const wanted = links.filter((text) => text !== '0').length;
      const allRoots = PARENT_KEY.test(column.key) && (links.length > 0 || ID_KEY.test(id.key));
      const share = wanted ? found.length / wanted : allRoots ? Number.MIN_VALUE : 0;
      if (share > Math.max(leastShare(column), best?.share ?? 0)) {
        best = { share, hierarchy: { kind: 'parent', id: id.key, parent: column.key } };
      }
    }
    if (best && best.share > 0.99) break;
  }
  return best?.hierarchy;
}

/** Columns of mostly distinct values, those named like ids first. */
function idCandidates(table: Table): TableColumn[] {
  const rank = ({ key }: TableColumn): number =>
    ID_KEY.test(key) ? 0 : /(?:id|key|code)$/i.test(key) ? 1 : 2;
  return table.columns
    .filter((column) => {
      const texts = table.sample(column);
      const distinct = new Set(texts.filter(Boolean)).size;
      return !PARENT_KEY.test(column.key) && distinct >= texts.length * (rank(column) ? 0.75 : 0.5);
    })
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_CANDIDATES);
}
