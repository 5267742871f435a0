import type { ProblemLog } from '../errors';
import { excerpt } from '../messages';
import { isBranchOnly, isNameTree, NameTree } from './json-names';
import {
  CHILDREN_NAME,
  isContainer,
  isObject,
  isRecordList,
  SAMPLE_RECORDS,
  unmarked,
  type JsonObject,
} from './json-values';

const ENVELOPE_KEY = /^(?:data|tree|root|items|results?|nodes|categories|hierarchy|taxonomy|records)$/i;
const ATTRIBUTE_LIST = /tags|labels|alias|keywords|synonyms|names|roles|skills|emails|phones|urls|ids|codes/i;

/** Tells one root record from an envelope such as `{ "total": 3, "data": [...] }`, and from a tree of names. */
export function findRoots(
  value: unknown,
  childrenField: string | undefined,
  problems: ProblemLog,
): unknown[] | NameTree {
  if (!isObject(value))
    return (childrenField ? undefined : listedNames(value as unknown[])) ?? (value as unknown[]);
  const entries = Object.entries(value);
  const scalars = entries.filter(([, member]) => typeof member !== 'object').map(([key]) => key);
  const lists = entries.filter((entry): entry is [string, JsonObject[]] => isRecordList(entry[1]));
  const isRecord = lists.some(
    ([key, list]) =>
      scalars.length &&
      (key === childrenField ||
        CHILDREN_NAME.test(key) ||
        scalars.some((name) => Object.hasOwn(list[0], name))),
  );
  if (isRecord) return [value];
  const hasNames = entries.some(([, member]) => Array.isArray(member) && typeof member[0] === 'string');
  if (
    lists.length === 1 &&
    (scalars.length || childrenField || !hasNames || ENVELOPE_KEY.test(lists[0][0]))
  ) {
    // A count or a page number is the envelope's own. Anything larger may be missed.
    for (const [key, member] of entries) {
      if (key !== lists[0][0] && isContainer(member) && Object.keys(member).length) leaveOut(key, problems);
    }
    return lists[0][1];
  }

  const names = childrenField ? undefined : findNameTree(value, scalars.length > 0, problems);
  if (names) return names;
  if (lists.length || scalars.length || !entries.length) return [value];
  if (entries.length === 1) {
    return entries[0][1] === null ? [value] : findRoots(entries[0][1], childrenField, problems);
  }
  // Records kept under their ids.
  return entries.map(([marked, member]) => {
    const key = unmarked(marked);
    return isObject(member) ? { key, ...member } : { key, value: member };
  });
}

/** `[{ "North": [...] }, { "South": [...] }]` */
function listedNames(list: unknown[]): NameTree | undefined {
  if (list.length < 2 || list.length > SAMPLE_RECORDS || !list.every(isBranchOnly)) return undefined;
  const merged: JsonObject = Object.fromEntries(list.flatMap(Object.entries));
  return Object.keys(merged).length === list.length && isNameTree(merged) ? new NameTree(merged) : undefined;
}

function findNameTree(object: JsonObject, hasScalars: boolean, problems: ProblemLog): NameTree | undefined {
  const keys = Object.keys(object);
  const holdsTree = (key: string): boolean => isObject(object[key]) && isNameTree(object[key]);
  if (!hasScalars) {
    const isOneRoot = keys.length === 1 && !ENVELOPE_KEY.test(keys[0]) && holdsTree(keys[0]);
    return isOneRoot || (keys.length > 1 && isNameTree(object)) ? new NameTree(object) : undefined;
  }
  const trees = keys.filter(holdsTree);
  if (!trees.length) return undefined;
  const others = keys.filter((key) => key !== trees[0]);
  const isEnvelope = ENVELOPE_KEY.test(trees[0]) || !others.some((key) => isContainer(object[key]));
  if (trees.length > 1 || !isEnvelope) return new NameTree(object);
  for (const key of others) leaveOut(key, problems);
  return new NameTree(object[trees[0]] as JsonObject);
}

function leaveOut(key: string, problems: ProblemLog): void {
  problems.add('skipped-row', 'besideTree', { text: excerpt(unmarked(key)) });
}

/** A property named like children or found inside itself; failing that, every list of records. */
export function guessChildKeys(roots: unknown[]): Set<string> | undefined {
  const queue = roots.slice(0, SAMPLE_RECORDS).filter(isObject);
  const named = new Set<string>();
  const recursive = new Set<string>();
  for (const record of queue) {
    for (const [key, value] of Object.entries(record)) {
      if (Array.isArray(value) && CHILDREN_NAME.test(key)) named.add(key);
      if (!isRecordList(value)) continue;
      const children = value.slice(0, SAMPLE_RECORDS).filter(isObject);
      if (children.some((child) => Array.isArray(child[key]))) recursive.add(key);
      if (queue.length < SAMPLE_RECORDS) queue.push(...children);
    }
  }
  return [named, recursive].find((keys) => keys.size) ?? listOfNames(queue);
}

/** In `{ "county": "Hills", "towns": ["Ashby", "Brook"] }` the towns are children. Tags, which recur, are not. */
function listOfNames(records: JsonObject[]): Set<string> | undefined {
  const keys = new Set(records.flatMap(Object.keys));
  const [key, ...others] = [...keys].filter((each) => records.some((record) => isContainer(record[each])));
  if (!key || others.length || keys.size > 3 || records.length < 2 || ATTRIBUTE_LIST.test(key))
    return undefined;
  const names = records.flatMap((record) => record[key] ?? []);
  const areOwn = names.every((name) => typeof name === 'string') && new Set(names).size > names.length * 0.9;
  return areOwn && names.length > records.length ? new Set([key]) : undefined;
}
