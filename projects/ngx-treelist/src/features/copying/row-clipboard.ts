import { computed, DestroyRef, inject, Injectable } from '@angular/core';
import { FieldValues, normalKey, RowKey, RowRef } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListPlace } from '../../model/command-event';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { copyingMessages } from '../../shared/texts/copying-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Mover } from '../moving/mover';
import { CellTexts } from '../ranges/cell-texts';
import { toClipboardText } from '../ranges/clipboard-text';
import { BranchReader, MAX_COPIED_ROWS } from './branch-reader';
import { Clip, ClipStore } from './clip-store';
import { Copies } from './copies';

/** One list's side of cutting, copying and pasting branches. */
@Injectable()
export class RowClipboard<T> {
  private readonly store = inject<ClipStore<T>>(ClipStore);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly reader = inject<BranchReader<T>>(BranchReader);
  private readonly copies = inject<Copies<T>>(Copies);
  private readonly mover = inject<Mover<T>>(Mover);
  private readonly texts = inject<CellTexts<T>>(CellTexts);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages({ ...editingMessages, ...copyingMessages });

  /** The cut or copied rows, if they can be pasted into this list. */
  readonly clip = computed(() => {
    const clip = this.store.clip();
    const isOfGroup = !!clip?.group && clip.group === this.mover.groups.last()?.();
    return isOfGroup || clip?.from === this.mover ? clip : null;
  });
  readonly ownCut = computed(() =>
    this.clip()?.isCut && this.clip()!.from === this.mover ? this.clip() : null,
  );
  private readonly cutKeys = computed(
    () => (this.rows.model(), new Set(this.ownCut()?.roots.map(({ key }) => normalKey(key)))),
  );

  constructor() {
    // A copy outlasts its list, so that it can be pasted on another page.
    inject(DestroyRef).onDestroy(() => this.cancelCut());
    this.extensions.heldKeys.add(() => this.cutKeys());
  }

  isCut({ node }: RowView<T>): boolean {
    const { index } = this.rows.model();
    return (
      node > 0 &&
      [node, ...index.hierarchy.ancestorsOf(node)].some((each) =>
        this.cutKeys().has(normalKey(index.keyOf(each))),
      )
    );
  }

  cancelCut(): boolean {
    const cut = this.ownCut();
    if (cut) this.store.drop(cut);
    return !!cut;
  }

  put(roots: readonly RowRef[], isCut: boolean): Clip<T> {
    const copied = isCut ? undefined : this.reader.read(roots);
    const read = (): ReturnType<Clip<T>['read']> => copied ?? this.reader.read(roots);
    const clip = {
      from: this.mover,
      group: this.mover.groups.last()?.(),
      roots,
      isCut,
      read,
      text: this.textOf(roots),
    };
    this.store.clip.set(clip);
    void copied?.then((rows) => rows ?? this.store.drop(clip));
    const { rowsCut, rowsCopied } = this.messages();
    this.notices.announce((isCut ? rowsCut : rowsCopied)(this.mover.nameOf(roots.map(({ key }) => key))));
    return clip;
  }

  /** `beside` is the row that the user pasted at, whose group the rows join. */
  async paste(place: TreeListPlace, beside: RowKey | null): Promise<boolean> {
    const clip = this.clip();
    if (!clip) return false;
    if (!clip.isCut)
      return this.copies.paste(clip.read(), place, clip.from !== this.mover, this.groupValues(place, beside));
    // The clip is dropped first, so that a second paste cannot start moving the same rows.
    this.store.drop(clip);
    const isMoved = await this.move(clip, place, beside);
    if (!isMoved && !this.store.clip()) this.store.clip.set(clip);
    return isMoved;
  }

  private async move(clip: Clip<T>, place: TreeListPlace, beside: RowKey | null): Promise<boolean> {
    const { from, roots } = clip;
    const [parent, before] = [place.parentKey, place.beforeKey].map((key) => this.rows.identities.of(key));
    // Another list has to be given every row of a branch.
    if (from !== this.mover && !(await clip.read())) return false;
    const keys = roots.map(({ key }) => key).filter((key) => from.has(key));
    if (!keys.length) return this.refuse(this.messages().cutRowsGone);
    const target =
      from === this.mover && !parent ? this.listedRows.at(this.listedRows.indexOf(beside)) : undefined;
    const regroup = target && this.extensions.grouping.last()?.regrouping(keys, target);
    if (regroup === null) return this.refuse(this.messages().cannotMove);
    if (regroup) return regroup().then(() => true);
    return this.mover.moveHere(
      { from, keys },
      { parentKey: parent?.key ?? null, beforeKey: before?.key ?? null },
    );
  }

  private groupValues({ parentKey }: TreeListPlace, beside: RowKey | null): FieldValues | undefined {
    const isAtTop = parentKey === null && beside !== null;
    return isAtTop ? this.extensions.grouping.last()?.valuesAt(this.listedRows.nodeOf(beside)) : undefined;
  }

  private refuse(text: string): false {
    this.notices.current.set({ text });
    return false;
  }

  /** Returns the loaded rows of the branches as tab-separated text. */
  private textOf(roots: readonly RowRef[]): string {
    const { index } = this.rows.model();
    const columns = this.layout.dataColumns();
    const nodes = roots.flatMap(({ key }) =>
      index.hierarchy.subtree(index.find(key)).slice(0, MAX_COPIED_ROWS),
    );
    return toClipboardText(
      nodes.slice(0, MAX_COPIED_ROWS).map((node) => {
        const row = { node, key: index.keyOf(node), item: index.items[node] } as RowView<T>;
        return columns.map((column) => this.texts.of(row, column));
      }),
    );
  }
}
