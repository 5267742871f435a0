import type { Scheduler } from 'fast-check';
import { TreeListBatch } from 'ngx-treelist';
import { Rows } from '../../../src/model/rows';
import type { WalkPage } from './walk-page';
import type { WalkServer } from './walk-server';

/** A value that the user entered. Each is unique, or is meant for several known rows, so that it can be traced. */
export interface Typed {
  readonly name: string;
  readonly field: string;
  readonly value: string;
  /** The user cancelled, overwrote or deleted it, or was told at once that the cell does not take it. */
  isGivenUp?: boolean;
}

/** What the user has done, and the promises that the list has to keep about it. */
export class Walk {
  readonly typed: Typed[] = [];
  private count = 0;

  constructor(
    readonly page: WalkPage,
    readonly server: WalkServer,
    private readonly scheduler: Scheduler,
  ) {
    // The walk knows rows by their names and values by their rows, so a copy gets its own.
    page.onAdd = (event) => {
      if (!event.origin || !event.item.name) return;
      const name = this.nextText('d');
      event.item = { ...event.item, name, value: '', note: '', ...(event.item.path && { path: name }) };
    };
    page.onStage = ({ command, origin, key, originalItem, changes }) => {
      if (command === 'delete') this.giveUp(page.branchOf(key));
      if (command === 'update' && origin)
        this.giveUp(Object.keys(changes).map((field) => originalItem[field]));
    };
  }

  nextText(prefix: string): string {
    return `${prefix}${++this.count}x`;
  }

  type(name: string, field: string, value = this.nextText('v')): Typed {
    for (const old of this.typed) if (old.name === name && old.field === field) old.isGivenUp = true;
    this.typed.push({ name, field, value });
    return this.typed.at(-1)!;
  }

  /** Every typed value that appears in `things`. */
  giveUp(things: unknown): void {
    for (const typed of this.typed) if (mentions(things, typed)) typed.isGivenUp = true;
  }

  async letNetworkRun(events: number): Promise<void> {
    while (events-- > 0 && this.scheduler.count()) {
      await this.scheduler.waitNext(1);
      await this.page.settle();
    }
  }

  async drain(): Promise<void> {
    for (let quiet = 0, rounds = 0; quiet < 2; rounds++) {
      if (rounds > 2000) throw new Error('The list never stops asking the server');
      quiet = this.scheduler.count() || this.page.get(Rows).isBusy() ? 0 : quiet + 1;
      await (!this.scheduler.count() ? this.page.settle() : this.letNetworkRun(1));
    }
  }

  /** After every step. */
  checkDirty(): void {
    const unconfirmed = this.server.openWrites > 0 ? 'a write' : this.unstored().at(0)?.value;
    if (unconfirmed && !this.page.list.dirty())
      throw new Error(`dirty() is false while ${unconfirmed} is unconfirmed`);
  }

  async finish(): Promise<void> {
    const { page, server } = this;
    const { list } = page;
    const batch = page.setup.mode === 'batch' ? page.get(TreeListBatch) : undefined;
    await this.drain();
    server.isHealthy = true;
    void batch?.saveBatch();
    await this.drain();
    // An open editor holds up loads, and with them the steps that need those.
    const offeredWithEditor = this.onOffer(batch);
    void list.cancelEdit();
    await this.drain();
    this.checkAim();
    const lost = this.unstored().find((typed) => !mentions([offeredWithEditor, this.onOffer(batch)], typed));
    if (lost) throw new Error(`${lost.value}, typed in ${lost.name}, is lost`);

    for (const field of document.querySelectorAll('.tl-unsaved input'))
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    void batch?.discardBatch();
    await this.drain();
    list.discardFailed();
    if (server.hasSecrets && !page.setup.target.includes('server')) void page.reload();
    await this.drain();
    list.expandAll();
    await this.drain();
    if (page.outline() !== server.outline())
      throw new Error(`The list has\n${page.outline()}\nbut the server has\n${server.outline()}`);
    if (list.dirty()) throw new Error('dirty() is true although everything is settled');
  }

  private checkAim(): void {
    const { faults, stored } = this.server;
    const latest = new Map<string, number>();
    for (const { name, field, value, isUndo } of stored) {
      const own = this.typed.findIndex((typed) => typed.value === value && typed.name === name);
      const at = own < 0 ? this.typed.findIndex((typed) => typed.value === value) : own;
      const aim = this.typed[at];
      if (aim && (aim.name !== name || aim.field !== field))
        faults.push(`${value} was typed in ${aim.name}, and saved in ${name}`);
      if (!aim || isUndo) continue;
      if (at < (latest.get(name + field) ?? -1)) faults.push(`${value} overwrote a newer value in ${name}`);
      latest.set(name + field, at);
    }
    if (faults.length) throw new Error(faults.join('\n'));
  }

  /** Everything in which the user can still see a value that is not saved. */
  private onOffer(batch): unknown[] {
    const { list } = this.page;
    const inEditors = [...document.querySelectorAll<HTMLInputElement>('.tl-unsaved input')].map(
      ({ value }) => value,
    );
    const notice = document.querySelector('.tl-notice')?.textContent;
    return [
      list.failures(),
      list.editForm()?.getRawValue(),
      inEditors,
      batch?.changes(),
      batch?.state.watched().orphaned,
      notice,
    ];
  }

  private unstored(): Typed[] {
    this.giveUp(this.page.events.splice(0).map(({ item }) => item));
    return this.typed.filter(
      (typed) =>
        !typed.isGivenUp &&
        !this.server.stored.some(({ name, value }) => value === typed.value && name === typed.name),
    );
  }
}

function mentions(things: unknown, { value }: Typed): boolean {
  return JSON.stringify(things).toLowerCase().includes(value);
}
