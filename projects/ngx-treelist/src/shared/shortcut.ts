import { isRtl } from './direction';

/** The letter pressed with Ctrl or Command, in lower case. On a layout without Latin letters, the key's place tells. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const letter = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
  return letter.toLowerCase();
}

/** A key with its modifiers, such as `Ctrl+Home`. Left and right become `Back` and `Forward` in reading order. */
export function chordOf(event: KeyboardEvent): string {
  let { key } = event;
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    key = (key === 'ArrowLeft') === isRtl(event.target as Element) ? 'Forward' : 'Back';
  return (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + (event.altKey ? 'Alt+' : '') + key;
}

export function isTyping(event: KeyboardEvent): boolean {
  // AltGr, which many layouts need for @ or €, is reported as Ctrl and Alt together.
  return [...event.key].length === 1 && !event.metaKey && event.ctrlKey === event.altKey;
}
