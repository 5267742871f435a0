import { Subject } from 'rxjs';

/** A server source over flat rows. It records its calls, and can hold back the replies. */
export class MemoryServer {
  readonly calls: { method: string; request: any; abort?: AbortSignal }[] = [];
  /** While `holds` is set, the replies wait here. Each was worked out when it was asked for. */
  readonly held: { request: any; abort?: AbortSignal; reply(): void }[] = [];
  readonly events = new Subject<any>();
  /** By offset, the neighbour that came with the last request for a block. */
  readonly neighbours = new Map<number, unknown>();
  holds = false;
  failure: unknown = null;
  /** The next write is stored, but its reply is lost. */
  losesReply = false;
  rows: any[];
  private readonly versions = new Map<unknown, number>();
  private readonly commits = new Map<string, any[]>();
  private readonly deleted = new Map<unknown, { at: number; rows: any[] }>();
  nextId = 1_000_001;

  constructor(rows: any[]) {
    this.rows = [...rows];
  }

  find(id) {
    return this.rows.find((row) => row.id === id);
  }

  requests(method: string) {
    return this.calls.filter((call) => call.method === method).map(({ request }) => request);
  }

  children(request, { signal: abort, neighbour }: any = {}) {
    this.neighbours.set(request.offset, neighbour);
    return this.answer('children', request, abort, () => {
      const { childrenOf, rowOf } = this.view(request.query);
      const all = childrenOf(request.parentKey);
      return {
        count: all.length,
        rows: all.slice(request.offset, request.offset + request.limit).map(rowOf),
      };
    });
  }

  search(request, { signal: abort }: any = {}) {
    return this.answer('search', request, abort, () => {
      const { childrenOf, rowOf, matches } = this.view(request.query);
      const below = (key) => childrenOf(key).flatMap((row) => [row, ...below(row.id)]);
      return {
        count: childrenOf(null).length,
        matchCount: matches.length,
        rows: below(null).slice(0, request.limit).map(rowOf),
      };
    });
  }

  locate(request, { signal: abort }: any = {}) {
    return this.answer('locate', request, abort, () => {
      const { childrenOf, rowOf } = this.view(request.query);
      const path = this.lineOf(this.find(request.key)).map((row) => ({
        index: childrenOf(row.parentId).indexOf(row),
        row: rowOf(row),
      }));
      return path.length && path.every(({ index }) => index >= 0) ? path : null;
    });
  }

  totals(request, { signal: abort }: any = {}) {
    return this.answer('totals', request, abort, () => {
      const { childrenOf } = this.view(request.query);
      const sum = (key, field) =>
        childrenOf(key).reduce(
          (total, row) => total + (childrenOf(row.id).length ? sum(row.id, field) : row[field]),
          0,
        );
      return request.totals.map(({ field }) => sum(request.parentKey, field));
    });
  }

  values(request, { signal: abort }: any = {}) {
    return this.answer('values', request, abort, () => {
      const all = [...new Set(this.rows.map((row) => row[request.field]))].filter((value) =>
        String(value).includes(request.contains),
      );
      return { values: all.slice(0, request.limit), hasMore: all.length > request.limit };
    });
  }

  write(operations, idempotencyKey: string) {
    return this.answer('write', operations, undefined, () => {
      if (!this.commits.has(idempotencyKey)) this.commits.set(idempotencyKey, this.commit(operations));
      if (!this.losesReply) return this.commits.get(idempotencyKey);
      this.losesReply = false;
      throw { message: 'No reply', isUnconfirmed: true };
    });
  }

  watch() {
    return this.events;
  }

  /** Somebody else's write, which the feed tells of. */
  other(...operations) {
    this.events.next({ type: 'changes', changes: this.commit(operations) });
  }

  commit(operations: any[]) {
    const errors = operations.flatMap(({ values }, operation) =>
      values?.name === 'Taken' ? [{ operation, field: 'name', message: 'That name is taken.' }] : [],
    );
    if (errors.length) throw { message: 'Invalid', errors };
    const conflicts = operations.flatMap(({ key, version, descendantCount = Infinity }, operation) => {
      const current = this.find(key) ? this.view().rowOf(this.find(key)) : null;
      const isStale = version && (version !== current?.version || current!.descendantCount > descendantCount);
      return isStale ? [{ operation, key, current }] : [];
    });
    if (conflicts.length) throw { conflicts };
    const ids = new Map();
    return operations.flatMap((operation) => this.apply(operation, ids));
  }

  private apply(
    { type, key, keys, tempKey, values, position, parentKey = null, beforeKey }: any,
    ids: Map<any, any>,
  ) {
    const real = (other) => ids.get(other) ?? other;
    const change = (done, row, more = {}) => ({ type: done, row: this.view().rowOf(row), ...more });
    const bump = (id) => this.versions.set(id, (this.versions.get(id) ?? 1) + 1);
    const at = this.rows.indexOf(this.find(real(key)));
    if (type === 'create') {
      const row = { ...values, id: this.nextId++, parentId: real(parentKey) };
      ids.set(tempKey, row.id);
      this.rows.splice(position === 'top' ? 0 : this.rows.length, 0, row);
      return change('created', row, { tempKey });
    }
    if (type === 'update') {
      bump(real(key));
      return change('updated', (this.rows[at] = { ...this.rows[at], ...values }));
    }
    if (type === 'delete') {
      const [done, rows] = [change('deleted', this.rows[at]), this.branchOf(this.rows[at])];
      this.deleted.set(key, { at, rows });
      this.rows = this.rows.filter((row) => !rows.includes(row));
      return done;
    }
    if (type === 'undelete') {
      const gone = this.deleted.get(key)!;
      this.rows.splice(gone.at, 0, ...gone.rows);
      return change('undeleted', gone.rows[0]);
    }
    return keys.map(real).map((id) => {
      const [old] = this.rows.splice(this.rows.indexOf(this.find(id)), 1);
      const row = { ...old, parentId: real(parentKey) };
      bump(id);
      this.rows.splice(beforeKey ? this.rows.indexOf(this.find(real(beforeKey))) : this.rows.length, 0, row);
      return change('moved', row, { previousParentKey: old.parentId });
    });
  }

  private lineOf(row) {
    return row ? [...(row.parentId ? this.lineOf(this.find(row.parentId)) : []), row] : [];
  }

  private branchOf(top, groups = groupsOf(this.rows)) {
    return [top, ...(groups.get(top.id) ?? []).flatMap((row) => this.branchOf(row, groups))];
  }

  private view({ search = '', sort = [] as any[] } = {}) {
    const matches = this.rows.filter(({ name }) => name.includes(search));
    const shown = new Set(search ? matches.flatMap((row) => this.lineOf(row)) : this.rows);
    const [{ field = '', direction = 'asc' } = {}] = sort;
    const order = (a, b) =>
      (a[field] < b[field] ? -1 : +(a[field] > b[field])) * (direction === 'asc' ? 1 : -1);
    const [all, groups] = [
      groupsOf(this.rows),
      groupsOf(this.rows.filter((row) => shown.has(row)).sort(order)),
    ];
    const childrenOf = (key) => groups.get(key) ?? [];
    const rowOf = ({ id, parentId, ...item }) => ({
      key: id,
      parentKey: parentId,
      item: Object.freeze(item),
      version: this.versions.get(id) ?? 1,
      childCount: childrenOf(id).length,
      descendantCount: this.branchOf({ id }, all).length - 1,
      hasMatchBelow: !!search && childrenOf(id).length > 0,
    });
    return { matches, childrenOf, rowOf };
  }

  private async answer(
    method: string,
    request,
    abort: AbortSignal | undefined,
    work: () => any,
  ): Promise<any> {
    this.calls.push({ method, request, abort });
    if (this.failure) throw this.failure;
    const reply = work();
    if (this.holds) await new Promise<void>((resolve) => this.held.push({ request, abort, reply: resolve }));
    return reply;
  }
}

function groupsOf(rows: any[]) {
  const groups = new Map<unknown, any[]>();
  for (const row of rows)
    (groups.get(row.parentId) ?? groups.set(row.parentId, []).get(row.parentId))!.push(row);
  return groups;
}
