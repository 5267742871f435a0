import type { Scheduler } from 'fast-check';
import { MemoryServer } from '../../../src/features/server-mode/spec-support/memory-server';

export type DataShape = 'flat' | 'nested' | 'path' | 'path without ids';

const PEOPLE = [
  [1, null, 'ada'],
  [2, 1, 'bo'],
  [3, 1, 'cy'],
  [4, null, 'di'],
  [5, 4, 'ed'],
  [6, null, 'flo'],
] as const;

/** A row is known to the walk by its name, which nobody changes but for the server's capitals. */
export const nameOf = (item): string => item.name.toLowerCase();

/**
 * A server that is slow, fails, tidies values, gives its own ids and answers with more or less. A request arrives, and
 * its answer returns, when the scheduler says so.
 */
export class WalkServer {
  readonly memory = new MemoryServer(
    PEOPLE.map(([id, parentId, name]) => ({ id, parentId, name, value: '', note: '' })),
  );
  /** Every value that was stored, in order. */
  readonly stored: { name: string; field: string; value: string; isUndo: boolean }[] = [];
  readonly faults: string[] = [];
  /** What happened, for the report of a walk that fails. */
  readonly trace: string[] = [];
  openWrites = 0;
  /** Whether the server has something that it has not told the list. */
  hasSecrets = false;
  isHealthy = false;
  private rolls = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly dice: readonly number[],
    readonly shape: DataShape,
    readonly isLazy: boolean,
  ) {
    this.memory.nextId = 7;
  }

  get rows(): any[] {
    return this.memory.rows;
  }

  delay(): Promise<unknown> {
    return this.scheduler.schedule(Promise.resolve());
  }

  childrenOf(id: unknown): any[] {
    return this.rows.filter(({ parentId }) => parentId === id);
  }

  /** The rows below a parent, in the list's shape. */
  listing(id: unknown = null): any[] {
    return this.childrenOf(id).flatMap((row) => {
      const below = this.isLazy ? [] : this.listing(row.id);
      return this.shape === 'nested'
        ? { ...this.itemOf(row), children: below }
        : [this.itemOf(row), ...below];
    });
  }

  /** A slow read, whose answer may be out of date when it comes. */
  async read(key: unknown = null): Promise<any[]> {
    await this.delay();
    const rows = key === null ? this.listing() : this.find(key) ? this.listing(this.find(key).id) : [];
    await this.delay();
    return rows;
  }

  /** One of the list's events or requests. */
  write(request): Promise<any> {
    const { command, key, keys = [key], parentKey, origin = '' } = request;
    return this.slowly(`${origin} ${command} ${keys} under ${parentKey}`, () => {
      const { item, items = [item] } = request;
      const isUndo = origin === 'undo' || origin === 'redo';
      const changes = request.changeSet ?? (command === 'batch' ? request.changes : null);
      if (changes) return this.writeBatch(changes);
      const beforeKey = request.beforeKey === undefined ? 'first' : request.beforeKey;
      const rows = keys.map((each, at) => (command === 'create' ? null : this.aimedAt(each, items[at])));
      const place =
        command === 'create' || command === 'move' ? this.placeOf(request.parentKey, beforeKey) : null;
      return rows.map((row) => this.apply({ ...request, type: command }, row, place, isUndo))[0];
    });
  }

  /** The same server for a list in server mode. */
  source(): object {
    const { memory } = this;
    const slowRead = (method: string) => async (request) => {
      await this.delay();
      const reply = await memory[method](request);
      await this.delay();
      return reply;
    };
    const write = (operations) =>
      this.slowly(JSON.stringify(operations), () => {
        const known = (key) =>
          key == null ||
          memory.find(key) ||
          operations.some((other) => other.tempKey === key || other.type === 'undelete');
        for (const { type, key, keys = [], parentKey, item } of operations) {
          if (![...keys, parentKey].every(known)) throw new Error('Not found');
          if (type === 'update' && memory.find(key)) this.aimedAt(key, item);
        }
        const changes = this.atomically(() =>
          memory.commit(
            operations.map((each) => ({ ...each, values: each.values && tidied(each.values, false) })),
          ),
        );
        for (const { item, values } of operations) if (values) this.note(nameOf(item), values, true);
        return changes;
      });
    return { children: slowRead('children'), locate: slowRead('locate'), write, watch: () => memory.events };
  }

  /** The second writer. */
  colleague(kind: 'edit' | 'add' | 'delete', pick: number, text: string): void {
    const row = this.rows[pick % (this.rows.length + 1)];
    const values = { name: text, value: '', note: '' };
    this.hasSecrets = true;
    if (kind === 'add') this.memory.other({ type: 'create', parentKey: row?.id ?? null, values });
    else if (row && kind === 'edit')
      this.memory.other({ type: 'update', key: row.id, values: { [pick % 2 ? 'value' : 'note']: text } });
    else if (row && !this.childrenOf(row.id).length) this.memory.other({ type: 'delete', key: row.id });
  }

  outline(id: unknown = null): string {
    return this.childrenOf(id)
      .map(
        (row) =>
          `${this.keyOf(row)} ${row.name}:${row.value ?? ''}:${row.note ?? ''}(${this.outline(row.id)})`,
      )
      .join(' ');
  }

  private async slowly(what: string, work: () => unknown): Promise<any> {
    let outcome = 'failed';
    this.trace.push(`  sent: ${what}`);
    this.openWrites++;
    try {
      await this.delay();
      if (!this.isHealthy && this.roll(4) === 0) throw new Error('Offline');
      const reply = work();
      outcome = `answered ${JSON.stringify(reply)}`;
      return reply;
    } finally {
      await this.delay();
      this.trace.push(`  ${outcome}: ${what}`);
      this.openWrites--;
    }
  }

  private writeBatch(changes): unknown {
    const [created, notes] = [new Map(), this.stored.length];
    // A batch names its rows by the keys that they had before it.
    const known = new Map(this.rows.map((row) => [this.keyOf(row), row.id]));
    const idOf = (key) => created.get(key) ?? known.get(key);
    try {
      const ids = this.atomically(() =>
        changes.map((change) => {
          const { type, key, parentKey, beforeKey } = change;
          const row = type === 'create' ? null : this.checked(this.memory.find(idOf(key)), change.item);
          if (parentKey != null && !this.memory.find(idOf(parentKey))) throw new Error('Not found');
          const id = row?.id ?? this.memory.nextId;
          this.apply(
            change,
            row,
            { parentKey: idOf(parentKey) ?? null, beforeKey: idOf(beforeKey) ?? null },
            true,
          );
          if (!row) created.set(key, id);
          return [key, id];
        }),
      );
      if (this.roll(3) === 0) return void (this.hasSecrets = true);
      return ids.flatMap(([key, id]) =>
        this.memory.find(id) ? { key, item: this.itemOf(this.memory.find(id)) } : [],
      );
    } catch (error) {
      this.stored.length = notes;
      throw error;
    }
  }

  private apply({ type, item, changes }, row, place, isUndo: boolean): unknown {
    const { memory } = this;
    const keepsName = this.shape.startsWith('path');
    if (type === 'delete') return void memory.commit([{ type, key: row.id }]);
    if (type === 'move') return void this.move(row.id, place);
    const values = tidied(
      type === 'create' ? { name: item.name, value: item.value ?? '', note: item.note ?? '' } : changes,
      keepsName,
    );
    if (type === 'create' && this.rows.some((other) => nameOf(other) === nameOf(item)))
      throw new Error('Exists');
    const [
      {
        row: { key },
      },
    ] = memory.commit([{ type, key: row?.id, parentKey: place?.parentKey, values }]);
    if (type === 'create') this.move(key, place);
    this.note(nameOf(item), values, isUndo);
    const saved = this.itemOf(memory.find(key));
    const answer = this.roll(4);
    if (answer === 0) return void (this.hasSecrets = true);
    return answer === 1 ? { ...('id' in saved ? { id: saved.id } : { path: saved.path }), ...values } : saved;
  }

  private move(id: unknown, { parentKey, beforeKey }): void {
    const siblings = this.childrenOf(parentKey).filter((row) => row.id !== id);
    const before = beforeKey === 'first' ? siblings[0] : siblings.find((row) => row.id === beforeKey);
    this.atomically(() =>
      this.memory.commit([{ type: 'move', keys: [id], parentKey, beforeKey: before?.id }]),
    );
  }

  /** Takes back work that throws, or that leaves a row without a way to the top. */
  private atomically<V>(work: () => V): V {
    const before = [...this.rows];
    const count = (id): number => this.childrenOf(id).reduce((sum, row) => sum + 1 + count(row.id), 0);
    try {
      const result = work();
      if (count(null) !== this.rows.length) throw new Error('No such place');
      return result;
    } catch (error) {
      this.memory.rows = before;
      throw error;
    }
  }

  private placeOf(parentKey, beforeKey) {
    if (parentKey !== null && !this.find(parentKey)) throw new Error('Not found');
    return {
      parentKey: this.find(parentKey)?.id ?? null,
      beforeKey: beforeKey === 'first' ? beforeKey : this.find(beforeKey)?.id,
    };
  }

  private aimedAt(key: unknown, item): any {
    return this.checked(this.find(key), item);
  }

  private checked(row, item): any {
    if (!row) throw new Error('Not found');
    if (item && nameOf(row) !== nameOf(item))
      this.faults.push(`A request for ${item.name} went to ${row.name}`);
    return row;
  }

  private note(name: string, values: object, isUndo: boolean): void {
    for (const [field, value] of Object.entries(values))
      this.stored.push({ name, field, value: String(value).toLowerCase(), isUndo });
  }

  private find(key: unknown): any {
    return this.rows.find((row) => this.keyOf(row) === key);
  }

  private keyOf(row): unknown {
    return this.shape === 'path without ids' ? this.pathOf(row) : row.id;
  }

  private pathOf(row): string {
    return row.parentId === null ? row.name : `${this.pathOf(this.memory.find(row.parentId))}/${row.name}`;
  }

  private itemOf(row): any {
    const { id, parentId, ...values } = row;
    return {
      ...values,
      ...(this.shape !== 'path without ids' && { id }),
      ...(this.shape === 'flat' && { parentId }),
      ...(this.shape.startsWith('path') && { path: this.pathOf(row) }),
      ...(this.isLazy && { hasChildren: true }),
    };
  }

  private roll(sides: number): number {
    return this.dice[this.rolls++ % this.dice.length] % sides;
  }
}

function tidied(values: object, keepsName: boolean): any {
  const texts = Object.entries(values).filter(([field]) => ['name', 'value', 'note'].includes(field));
  return Object.fromEntries(
    texts.map(([field, text]) => [field, field === 'name' && keepsName ? text : (text ?? '').toUpperCase()]),
  );
}
