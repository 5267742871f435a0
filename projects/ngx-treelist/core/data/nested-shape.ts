import { BLOCK, Steps } from '../steps';
import { fieldReader, withField } from './field';
import { NodeId, NONE, ROOT } from './nodes';
import { DataProblem, indexKeys, itemsByNode, problem, Shape } from './shape';

const NO_CHILDREN: readonly never[] = [];
/** Only a branch this deep is checked for holding itself, which spares ordinary data the cost. */
const CYCLE_CHECK_DEPTH = 64;

/** Rows that hold their children in an array. */
export function nestedShape<T>(idField: string, childrenField: string): Shape<T> {
  const idOf = fieldReader(idField);
  const read = fieldReader(childrenField);

  function childrenOf(item: T): readonly T[] {
    const children = read(item);
    if (Array.isArray(children)) return children;
    if (children == null) return NO_CHILDREN;
    throw new TypeError(
      `"childrenField" must name an array, but "${childrenField}" of row ${String(idOf(item))} is of type ${typeof children}.`,
    );
  }

  /** Null if the rows go too deep to be walked without `ancestors`. */
  function* walk(
    rows: readonly T[],
    problems: DataProblem<T>[],
    ancestors?: Set<T>,
  ): Steps<[T[], NodeId[]] | null> {
    const items = itemsByNode<T>([]);
    const parents = [NONE];
    const branch = [{ node: ROOT, children: rows, next: 0 }];
    while (branch.length) {
      const level = branch[branch.length - 1];
      if (level.next === level.children.length) {
        ancestors?.delete(items[level.node]);
        branch.pop();
        continue;
      }
      const item = level.children[level.next++];
      if (ancestors?.has(item)) {
        problems.push(problem('cycle', idOf(item), item));
        continue;
      }
      if (items.push(item) % BLOCK === 0) yield items.length;
      parents.push(level.node);
      const children = childrenOf(item);
      if (!children.length) continue;
      if (!ancestors && branch.length > CYCLE_CHECK_DEPTH) return null;
      ancestors?.add(item);
      branch.push({ node: items.length - 1, children, next: 0 });
    }
    return [items, parents];
  }

  return {
    idField,
    idOf,
    *parse(rows) {
      const problems: DataProblem<T>[] = [];
      const [items, parents] = (yield* walk(rows, problems)) ?? (yield* walk(rows, problems, new Set()))!;
      const keys = yield* indexKeys(items, idOf, problems);
      return { items, parents: new Int32Array(parents), keys, problems, firstFiller: items.length };
    },
    linked: (item) => item,
    sameLink: () => true,
    parentNamedBy: () => NONE,
    nesting: { childrenOf, withChildren: (item, children) => withField(item, childrenField, children) },
  };
}
