// Turns values into source code. A user's text reaches generated code only through these functions.

/** The longest line that generated code should have. */
export const LINE_WIDTH = 100;

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function propertyName(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}

/** An expression that reads a property, valid in TypeScript and in an Angular template. */
export function member(owner: string, name: string): string {
  return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${literal(name)}]`;
}

/** Plain data as TypeScript. `column` is the number of characters before it on its line. */
export function literal(value: unknown, column = 0): string {
  if (typeof value === 'string')
    return `'${value.replace(/['\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escapeCharacter)}'`;
  if (typeof value !== 'object' || !value) return String(value);

  if (Array.isArray(value)) {
    const items = value.map((item) => literal(item, column + 2));
    return wrapList('[', items, ']', value.some((item) => typeof item === 'object') ? Infinity : column);
  }
  const entries = Object.entries(value).map(
    ([name, item]) => `${propertyName(name)}: ${literal(item, column + 2)}`,
  );
  return objectOf(entries, column);
}

/** An object literal from entries that are already code. Falsy entries are left out. */
export function objectOf(entries: readonly (string | false | undefined)[], column: number): string {
  return wrapList(
    '{ ',
    entries.filter((entry): entry is string => !!entry),
    ' }',
    column,
  );
}

function wrapList(open: string, items: readonly string[], close: string, column: number): string {
  const line = open + items.join(', ') + close;
  if (!line.includes('\n') && column + line.length < LINE_WIDTH) return line;
  return [open.trim(), ...items.map((item) => `  ${item.replaceAll('\n', '\n  ')},`), close.trim()].join(
    '\n',
  );
}

/** Invisible characters are spelled out, so that the code is what it looks like. */
function escapeCharacter(character: string): string {
  const short = { "'": "\\'", '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
  return short ?? `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

/** `postCode` and `post-code` give "Post code". */
export function titleOf(name: string): string {
  const words = name
    .replace(/(\p{Ll}|\d)(\p{Lu})(?=\p{Ll})/gu, (_, before: string, capital: string) => {
      return `${before} ${capital.toLowerCase()}`;
    })
    .replace(/[-_]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
