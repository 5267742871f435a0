import { inBlocks } from '../steps';
import { fieldReader, isBlank, withField } from './field';
import { KeyIndex, sameKey } from './key-index';
import { NodeId, NONE, ROOT, intsWithCapacity } from './nodes';
import { DataProblem, indexKey, itemsByNode, problem, Shape } from './shape';

function meansNoParent(parentId: unknown): boolean {
  return isBlank(parentId) || parentId === 0 || parentId === '0';
}

/** Makes the earliest row of each cycle a root, and calls back with it. */
function breakCycles(parents: Int32Array, onCycle: (node: NodeId) => void): void {
  const reachedFrom = new Int32Array(parents.length);
  for (let start = 1; start < parents.length; start++) {
    let node = start;
    for (; node !== ROOT && !reachedFrom[node]; node = parents[node]) reachedFrom[node] = start;
    if (node === ROOT || reachedFrom[node] !== start) continue;
    let earliest = node;
    for (let member = parents[node]; member !== node; member = parents[member]) {
      earliest = Math.min(earliest, member);
    }
    parents[earliest] = ROOT;
    onCycle(earliest);
  }
}

/** Rows that name their parent's id. Without a `parentIdField`, every row is a root. */
export function flatShape<T>(idField: string, parentIdField: string | undefined): Shape<T> {
  const idOf = fieldReader(idField);
  const parentIdOf = parentIdField ? fieldReader(parentIdField) : (): unknown => undefined;

  return {
    idField,
    parentIdField,
    idOf,
    *parse(rows) {
      const items = itemsByNode(rows);
      const problems: DataProblem<T>[] = [];
      const keys = new KeyIndex(items.length);
      const report = (kind: DataProblem<T>['kind'], node: NodeId): number =>
        problems.push(problem(kind, idOf(items[node]), items[node]));
      const parents = intsWithCapacity(items.length);

      // Fetching a row from memory costs more than indexing it, so the pass for the keys also links each row whose
      // parent came before it. It stops trying where the rows turn out to be in no order.
      let unlinked = 0;
      yield* inBlocks(1, items.length, (start, end) => {
        const isOrderly = unlinked * 4 < start;
        let parentId: unknown;
        let parent = NONE;
        for (let node = start; node < end; node++) {
          indexKey(keys, node, items[node], idOf, problems);
          // Siblings mostly follow each other, and share one look-up.
          const named = parentIdOf(items[node]);
          if (isOrderly && named !== parentId) parent = keys.find((parentId = named));
          if (parent !== NONE && parent !== node) parents[node] = parent;
          else if (named != null) {
            parents[node] = NONE;
            unlinked++;
          }
        }
      });

      if (unlinked) {
        yield* inBlocks(1, items.length, (start, end) => {
          for (let node = start; node < end; node++) {
            if (parents[node] !== NONE) continue;
            const parentId = parentIdOf(items[node]);
            const parent = keys.find(parentId);
            const isRoot = parent === NONE || (parent === node && meansNoParent(parentId));
            parents[node] = isRoot ? ROOT : parent;
            if (isRoot && !meansNoParent(parentId)) report('missing-parent', node);
          }
        });
        breakCycles(parents, (node) => report('cycle', node));
      }
      return { items, parents, keys, problems, firstFiller: items.length };
    },
    linked(item, parent) {
      if (!parentIdField) return item;
      const parentId = parent ? idOf(parent) : null;
      return sameKey(parentIdOf(item), parentId) ? item : withField(item, parentIdField, parentId);
    },
    sameLink(a, b) {
      return sameKey(parentIdOf(a), parentIdOf(b)) || (isBlank(parentIdOf(a)) && isBlank(parentIdOf(b)));
    },
    parentNamedBy(item, rows) {
      const parent = rows.find(parentIdOf(item));
      return parent === NONE && meansNoParent(parentIdOf(item)) ? ROOT : parent;
    },
  };
}
