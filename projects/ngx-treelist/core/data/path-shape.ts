import { BLOCK, inBlocks } from '../steps';
import { fieldReader, isBlank, withField } from './field';
import { NodeId, NONE, ROOT } from './nodes';
import { DataProblem, indexKeys, itemsByNode, Shape } from './shape';

/** Joins segments for look-ups; unlike the data's separator, it cannot occur inside a segment. */
const JOINER = '\u001f';

/** Rows that carry their whole path, as an array or as text with a separator. */
export function pathShape<T>(idField: string, pathField: string, separator: string): Shape<T> {
  const readId = fieldReader(idField);
  const readPath = fieldReader(pathField);

  function segmentsOf(item: T | undefined): string[] {
    const path = readPath(item);
    if (Array.isArray(path)) return path.map(String);
    return isBlank(path) ? [] : String(path).split(separator).filter(Boolean);
  }

  /** Writes the path in the form that `like` has it. */
  function withPath(item: T, segments: string[], like: T): T {
    const path = readPath(like);
    if (Array.isArray(path)) return withField(item, pathField, segments);
    const lead = String(path).startsWith(separator) ? separator : '';
    return withField(item, pathField, lead + segments.join(separator));
  }

  function idOf(item: T): unknown {
    const path = readPath(item);
    return readId(item) ?? (Array.isArray(path) ? path.join(separator) : path);
  }

  const placeOf = (item: T | undefined): string => segmentsOf(item).join(JOINER);

  return {
    idField,
    idOf,
    *parse(rows, under) {
      const items = itemsByNode(rows);
      const firstFiller = items.length;
      const places = [''];
      const byPlace = new Map<string, NodeId>([['', ROOT]]).set(placeOf(under), ROOT);
      yield* inBlocks(1, items.length, (start, end) => {
        for (let node = start; node < end; node++) {
          places.push(placeOf(items[node]));
          if (!byPlace.has(places[node])) byPlace.set(places[node], node);
        }
      });
      const parents = [NONE];
      // The loop also reaches the fillers that it appends.
      for (let node = 1; node < items.length; node++) {
        const above = places[node].slice(0, Math.max(0, places[node].lastIndexOf(JOINER)));
        if (!byPlace.has(above)) {
          byPlace.set(above, items.length);
          places.push(above);
          items.push(withPath({} as T, above.split(JOINER), items[node]));
        }
        if (parents.push(byPlace.get(above)!) % BLOCK === 0) yield items.length;
      }
      const problems: DataProblem<T>[] = [];
      const keys = yield* indexKeys(items, idOf, problems);
      return { items, parents: new Int32Array(parents), keys, problems, firstFiller };
    },
    linked(item, parent) {
      const segments = [...segmentsOf(parent), ...segmentsOf(item).slice(-1)];
      return segments.join(JOINER) === placeOf(item) ? item : withPath(item, segments, parent ?? item);
    },
    sameLink: (a, b) => placeOf(a) === placeOf(b),
    parentNamedBy(item, rows) {
      let node = ROOT;
      for (const segment of segmentsOf(item).slice(0, -1)) {
        node =
          rows.childrenOf(node).find((child) => segmentsOf(rows.items[child]).at(-1) === segment) ?? NONE;
        if (node === NONE) break;
      }
      return node;
    },
    named: (item, name) =>
      segmentsOf(item).length ? item : withPath(item, [name.replaceAll(separator, '_')], item),
  };
}
