import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
import { chordOf, shortcutOf } from '../../shared/shortcut';
import { TEXT_FIELDS } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { CopyActions } from './copy-actions';
import { RowClipboard } from './row-clipboard';

/** Handles the keys and clipboard events for rows. Where cell ranges use the same ones, they take precedence. */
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
    on('copy', false, (event) => this.onCopyOrCut(event));
    on('cut', false, (event) => this.onCopyOrCut(event));
    // This captures the event before cell ranges do, since they would paste the rows' text into cells.
    on('paste', true, (event) => this.matchesClip(event) && this.paste());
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

  private onCopyOrCut(event: ClipboardEvent): boolean {
    const { key } = this.focus.stop();
    const hasSelectedText = !!this.document.getSelection()?.toString();
    const clip =
      key === null || hasSelectedText
        ? undefined
        : this.actions.putOnClipboard(this.actions.keysAt(key), event.type === 'cut');
    if (clip) event.clipboardData?.setData('text/plain', clip.text!);
    return !!clip;
  }

  /** Line endings are ignored, because some systems change them on the clipboard. */
  private matchesClip({ clipboardData }: ClipboardEvent): boolean {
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
