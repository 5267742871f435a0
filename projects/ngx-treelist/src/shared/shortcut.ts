/** The letter pressed with Ctrl or Command, in lower case. On a layout without Latin letters, the key's place tells. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const letter = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
  return letter.toLowerCase();
}
