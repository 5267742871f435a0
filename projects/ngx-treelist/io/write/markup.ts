const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** Safe as text and in a double-quoted attribute, in HTML and XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\r]/g, (char) => ESCAPES[char]);
}

/** XML cannot hold control characters or half a surrogate pair; workbooks spell them `_x0001_`. */
export function escapeWorkbookText(text: string): string {
  return escapeMarkup(text).replace(
    /_(?=x[\da-fA-F]{4})|[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu,
    (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
