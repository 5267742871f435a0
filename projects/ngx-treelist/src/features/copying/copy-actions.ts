import { DOCUMENT, inject, Injectable } from '@angular/core';
import { NodeId, placeOf, RowKey, RowRef, sameKey } from 'ngx-treelist/core';
import { Moves } from '../../changes/moves';
import type { TreeListPlace } from '../../model/command-event';
import { Permissions } from '../../model/permissions';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Notices } from '../../shared/notices';
import { editingMessages } from '../../shared/texts/editing-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { LAST_AT_TOP } from '../moving/places';
import { TreeListSelection } from '../selection/selection';
import { BranchReader, MAX_COPIED_ROWS } from './branch-reader';
import type { Clip } from './clip-store';
import { Copies } from './copies';
import { RowClipboard } from './row-clipboard';

export type CopyCommand = 'cut' | 'copy' | 'paste' | 'pasteChild' | 'duplicate';

/** Decides which rows a copy command applies to and whether it is allowed, and runs it. */
@Injectable()
export class CopyActions<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly permissions = inject(Permissions);
  private readonly focus = inject(Focus);
  private readonly reader = inject<BranchReader<T>>(BranchReader);
  private readonly copies = inject<Copies<T>>(Copies);
  private readonly clipboard = inject<RowClipboard<T>>(RowClipboard);
  private readonly selection = inject(TreeListSelection, { optional: true, self: true });
  private readonly notices = inject(Notices);
  private readonly document = inject(DOCUMENT);
  private readonly messages = injectMessages({ ...editingMessages, ...rangesMessages });

  isWritable(): boolean {
    return this.inputs.editMode() !== 'none';
  }

  /**
   * For a selected row, returns the whole selection. For null, as in the toolbar, returns the selection or the focused
   * row.
   */
  keysAt(key: RowKey | null): readonly RowKey[] {
    const selected = this.selection?.selectedKeys() ?? [];
    if (key === null ? selected.length : selected.some((other) => sameKey(other, key))) return selected;
    return [key ?? this.focus.activeKey() ?? []].flat();
  }

  /** Checks only one row, since this runs on every change and a million rows may be selected. */
  isEnabled(name: CopyCommand, given: RowKey | null): boolean {
    if (name !== 'copy' && !this.isWritable()) return false;
    const takesChildren = (parentKey: RowKey | null): boolean =>
      parentKey === null || this.permissions.allows('addChild', parentKey);
    if (name === 'paste' || name === 'pasteChild') {
      const place = this.placeAt(given ?? this.focus.activeKey(), name === 'pasteChild');
      return !!this.clipboard.clip() && !!place && takesChildren(place.parentKey);
    }
    const key = given ?? this.keysAt(null).at(0);
    if (key === undefined || !this.reader.isCopyable(key)) return false;
    return (
      name === 'copy' ||
      (name === 'cut' ? this.permissions.allows('move', key) : takesChildren(this.rows.parentKeyOf(key)))
    );
  }

  async run(name: CopyCommand, key: RowKey | null): Promise<boolean> {
    if (name === 'duplicate') return this.duplicate(this.keysAt(key));
    if (name === 'cut' || name === 'copy') return this.putOnBothClipboards(this.keysAt(key), name === 'cut');
    const beside = key ?? this.focus.activeKey();
    const place = this.placeAt(beside, name === 'pasteChild');
    return !!place && this.paste(place, beside);
  }

  async duplicate(keys: readonly RowKey[]): Promise<boolean> {
    return this.isWritable() && this.copies.duplicate(this.rootsOf(keys));
  }

  async paste(place: TreeListPlace, beside: RowKey | null = null): Promise<boolean> {
    return this.isWritable() && this.clipboard.paste(place, beside);
  }

  putOnClipboard(keys: readonly RowKey[], isCut: boolean): Clip<T> | undefined {
    const roots = isCut && !this.isWritable() ? [] : this.rootsOf(keys);
    const fixed = isCut ? roots.find(({ key }) => !this.permissions.allows('move', key)) : undefined;
    if (fixed) this.notices.current.set({ text: this.messages().cannotMove, key: fixed.key });
    return roots.length && !fixed ? this.clipboard.put(roots, isCut) : undefined;
  }

  /** Outside a clipboard event the browser may refuse the text, and the rows are held all the same. */
  putOnBothClipboards(keys: readonly RowKey[], isCut: boolean): boolean {
    const clip = this.putOnClipboard(keys, isCut);
    if (!clip) return false;
    const writing = this.document.defaultView?.navigator.clipboard?.writeText(clip.text!);
    void (writing ?? Promise.reject(new Error())).catch(() => (clip.text = null));
    return true;
  }

  /** Just after a row, or last among its children. Without a row, last at the top level. */
  private placeAt(key: RowKey | null, asChild: boolean): TreeListPlace | null {
    if (key === null || !this.rows.itemOf(key)) return asChild ? null : LAST_AT_TOP;
    return asChild
      ? { parentKey: key, beforeKey: null }
      : placeOf(this.rows.model().index, this.rows.nodeOf(key));
  }

  /** Returns the outermost rows in display order, followed by those in closed branches. */
  private rootsOf(keys: readonly RowKey[]): RowRef[] {
    this.rows.sync();
    if (keys.length > MAX_COPIED_ROWS) return this.reader.refuseAsTooMany() ?? [];
    if (this.rows.remote() && keys.length > 1 && keys.some((key) => !this.rows.itemOf(key))) {
      this.notices.current.set({ text: this.messages().selectionNotLoaded });
      return [];
    }
    const { index, visible } = this.rows.model();
    const rank = (node: NodeId): number =>
      visible.indexOf(node) < 0 ? visible.count : visible.indexOf(node);
    return this.moves
      .outermostOf(keys.filter((key) => this.reader.isCopyable(key)))
      .map((node) => ({ node, at: rank(node) }))
      .sort((a, b) => a.at - b.at)
      .map(({ node }) => this.rows.identities.of(index.keyOf(node)));
  }
}
