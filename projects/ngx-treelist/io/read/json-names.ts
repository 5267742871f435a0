import {
  CHILDREN_NAME,
  isContainer,
  isObject,
  isRecordList,
  SAMPLE_RECORDS,
  unmarked,
  type JsonObject,
} from './json-values';

const MAX_FIELDS = 30;

/** One name of a tree whose keys are the names, with what stands under it. */
export class NamedNode {
  constructor(
    readonly name: string,
    readonly content: unknown,
  ) {}
}

/** Whether an object's keys name the nodes of a tree, rather than the ids or the fields of records. */
export function isNameTree(object: JsonObject): boolean {
  const members = Object.values(object).slice(0, SAMPLE_RECORDS);
  const containers = members.filter(isContainer);
  if (!containers.length) return false;
  // A list of numbers is a value, such as a pair of coordinates.
  const isBranch = (member: unknown): boolean =>
    Array.isArray(member) ? typeof member[0] === 'string' || isRecordList(member) : isObject(member);
  if (containers.every(Array.isArray)) return containers.some(isBranch);
  const objects = containers.filter(isObject);
  const uses = countKeys(objects);
  const branchKeys = objects.flatMap((member) => Object.keys(member).filter((key) => isBranch(member[key])));
  if (objects.some((member) => Object.keys(member).some((key) => holdsNamedChildren(key, member[key])))) {
    return true;
  }
  // Records share their keys, and names are their own.
  const keys = branchKeys.length ? branchKeys : [...uses.keys()];
  const names = keys.filter((key) => uses.get(key)! < Math.max(2, objects.length * 0.3));
  const sharesKeys = [...uses.values()].some((count) => count >= Math.max(2, objects.length / 2));
  if (!keys.length) return true;
  return branchKeys.length
    ? names.length > keys.length / 2 && !(sharesKeys && names.every(looksLikeField))
    : objects.length > 1 && names.length === keys.length && !keys.every(looksLikeField);
}

/** Splits the nodes of such a tree into their fields and their children. */
export class NameTree {
  private readonly fields: Set<string>;
  private readonly nameField: string;

  constructor(private readonly top: JsonObject) {
    const objects = [top];
    for (const object of objects) {
      const room = SAMPLE_RECORDS - objects.length;
      if (room > 0) objects.push(...Object.values(object).filter(isObject).slice(0, room));
    }
    const uses = countKeys(objects, (value) => !isContainer(value));
    const likely = [...uses.keys()].filter(
      (key) => looksLikeField(key) || uses.get(key)! > objects.length / 2,
    );
    this.fields = new Set(likely.length > MAX_FIELDS ? likely.filter((key) => uses.get(key)! > 2) : likely);
    this.nameField = this.fields.has('name') ? 'key' : 'name';
  }

  get roots(): NamedNode[] {
    return namedNodes(this.top);
  }

  split({ name, content }: NamedNode): { record: JsonObject; children: unknown[] } {
    const record: JsonObject = Object.assign(Object.create(null), { [this.nameField]: name });
    if (Array.isArray(content) && typeof content[0] !== 'number') {
      const children = content.flatMap((item): unknown[] =>
        isObject(item) ? (isBranchOnly(item) ? namedNodes(item) : [item]) : [{ [this.nameField]: item }],
      );
      return { record, children };
    }
    if (!isObject(content))
      return { record: content === null ? record : { ...record, value: content }, children: [] };
    const children = Object.entries(content).flatMap(([key, value]): unknown[] => {
      if (holdsNamedChildren(key, value)) return namedNodes(value);
      if (CHILDREN_NAME.test(key) && Array.isArray(value))
        return this.split(new NamedNode('', value)).children;
      if (isContainer(value) || !this.fields.has(key) || key in record)
        return [new NamedNode(unmarked(key), value)];
      record[key] = value;
      return [];
    });
    return { record, children };
  }
}

/** `{ "Citrus": [...] }` in a list: a name with its children, and no record. */
export function isBranchOnly(item: unknown): item is JsonObject {
  return isObject(item) && Object.keys(item).length === 1 && isContainer(Object.values(item)[0]);
}

function namedNodes(object: JsonObject): NamedNode[] {
  return Object.entries(object).map(([key, content]) => new NamedNode(unmarked(key), content));
}

function holdsNamedChildren(key: string, value: unknown): value is JsonObject {
  return CHILDREN_NAME.test(key) && isObject(value) && Object.values(value).every(isContainer);
}

function looksLikeField(key: string): boolean {
  return /^[a-z_$@][\w$]*$/.test(key);
}

function countKeys(
  objects: readonly JsonObject[],
  counts = (value: unknown): boolean => value !== undefined,
): Map<string, number> {
  const uses = new Map<string, number>();
  for (const object of objects) {
    for (const key of Object.keys(object)) if (counts(object[key])) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return uses;
}
