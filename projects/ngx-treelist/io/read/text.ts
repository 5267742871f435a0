// A bracket alone is not enough: "[Draft] Budget" can be a CSV's title.
const JSON_START = /^\s*(?:\{\s*(?:["'}/]|$)|\{\s*\w+\s*:|\[\s*(?:[[{"]|\/[/*]|\]\s*$))/;

/** The comment lines at the start of a text. */
export function leadingComments(text: string): string {
  return /^(?:\s*(?:\/\/|#).*\r?\n)*/.exec(text.slice(0, 4096))![0];
}

export function looksLikeJson(text: string): boolean {
  return JSON_START.test(text.slice(leadingComments(text).length, 4096));
}

/** Text copied from a chat or a wiki comes between lines of three backticks. */
export function withoutCodeFence(text: string): string {
  const opening = /^```\w*(?=\r?\n)/.exec(text);
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening[0].length, -3) : text;
}

/** The line of a position, counted from 1. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
