import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
import { chordOf, shortcutOf } from '../../shared/shortcut';
import { Focus } from '../../viewport/focus';
import { CopyActions } from './copy-actions';
import { RowClipboard } from './row-clipboard';

const TEXT_FIELDS = 'tl-cell-editor, textarea, [contenteditable], input:not([type="checkbox"])';

/** The keys and the clipboard events for rows. Cell ranges come first, wherever they have a use for the same ones. */
@Injectable()
export class CopyKeys<T> {
  private readonly actions = inject<CopyActions<T>>(CopyActions);
  private readonly clipboard = inject<RowClipboard<T>>(RowClipboard);
  private readonly focus = inject(Focus);
  private readonly document = inject(DOCUMENT);

  /** To be called in an injection context. */
  listen(isOn: () => boolean): void {
    const listeners = new AbortController();
    inject(DestroyRef).onDestroy(() => listeners.abort());
    const on = (
      type: 'copy' | 'cut' | 'paste',
      capture: boolean,
      handle: (event: ClipboardEvent) => boolean,
    ): void =>
      this.document.defaultView?.addEventListener(
        type,
        (event) => {
          const clipboardEvent = event as ClipboardEvent;
          if (isOn() && !event.defaultPrevented && this.isOnRow() && handle(clipboardEvent))
            event.preventDefault();
        },
        { capture, signal: listeners.signal },
      );
    on('copy', false, (event) => this.copied(event));
    on('cut', false, (event) => this.copied(event));
    // Ahead of cell ranges, which would write the rows' text over the cells.
    on('paste', true, (event) => this.isOfHeldRows(event) && this.paste());
    on('paste', false, () => this.clipboard.clip()?.text === null && this.paste());
  }

  onKey(event: KeyboardEvent): boolean {
    const { key } = this.focus.stop();
    if (chordOf(event) === 'Escape') return this.clipboard.cancelCut();
    const letter = key !== null && this.actions.isWritable() ? shortcutOf(event) : undefined;
    if (letter === 'd' && !event.shiftKey) void this.actions.run('duplicate', key);
    else if (letter === 'v' && event.shiftKey && this.clipboard.clip())
      void this.actions.run('pasteChild', key);
    else return false;
    return true;
  }

  private copied(event: ClipboardEvent): boolean {
    const { key } = this.focus.stop();
    const hasSelectedText = !!this.document.getSelection()?.toString();
    const clip =
      key === null || hasSelectedText
        ? undefined
        : this.actions.hold(this.actions.keysAt(key), event.type === 'cut');
    if (clip) event.clipboardData?.setData('text/plain', clip.text!);
    return !!clip;
  }

  /** Systems differ in the line ends that they hand back. */
  private isOfHeldRows({ clipboardData }: ClipboardEvent): boolean {
    const plain = (text: string | null | undefined): string | undefined =>
      text?.replaceAll('\r', '').trimEnd();
    const held = plain(this.clipboard.clip()?.text);
    return held !== undefined && held === plain(clipboardData?.getData('text/plain'));
  }

  private paste(): boolean {
    void this.actions.run('paste', this.focus.stop().key);
    return true;
  }

  private isOnRow(): boolean {
    return this.focus.hasFocus() && !this.focus.element()!.closest(TEXT_FIELDS);
  }
}
