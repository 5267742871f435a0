// Helpers for writing source files. Text from outside enters them only through `literal` and `propertyName`.

/** `false` and `undefined` leave their line out; an array gives a line for each item. */
export type Part = string | number | false | undefined | readonly Part[];

const LEFT_OUT = '\0';
const LINE_WIDTH = 100;

/** A template tag that removes the template's own indentation and indents parts of several lines. */
export function code(texts: TemplateStringsArray, ...parts: Part[]): string {
  const margin = new RegExp(/^\n */.exec(texts[0])![0], 'g');
  let result = '';
  texts.forEach((text, at) => {
    result += text.replace(margin, '\n');
    if (at === parts.length) return;
    const indent = /^ */.exec(result.slice(result.lastIndexOf('\n') + 1))![0];
    const lines = linesOf(parts[at]);
    result += lines.length ? lines.join(`\n${indent}`) : LEFT_OUT;
  });
  return result
    .split('\n')
    .filter((line) => !line.includes(LEFT_OUT))
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\n\n(?= *[}\]])/g, '\n')
    .trim();
}

function linesOf(part: Part): string[] {
  if (part === false || part === undefined) return [];
  return typeof part === 'object' ? part.flatMap(linesOf) : String(part).split('\n');
}

function present(items: readonly (string | false | undefined)[]): string[] {
  return items.filter((item): item is string => !!item);
}

/** An import of the names that are needed, if any are. */
export function importOf(names: readonly (string | false | undefined)[], from: string): string | false {
  const needed = present(names).sort((a, b) => a.localeCompare(b, 'en'));
  return needed.length > 0 && `import { ${needed.join(', ')} } from '${from}';`;
}

export function arrayOf(items: readonly (string | false | undefined)[]): string {
  return `[${present(items).join(', ')}]`;
}

/** A start tag, with a line for each attribute if one line would be too long. */
export function tag(name: string, attributes: readonly (string | false | undefined)[], end = '>'): string {
  const line = `<${[name, ...present(attributes)].join(' ')}${end === '>' ? end : ` ${end}`}`;
  if (line.length <= LINE_WIDTH - 2) return line;
  return [`<${name}`, ...present(attributes).map((attribute) => `  ${attribute}`), end].join('\n');
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function propertyName(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}

/** Reads a property, in TypeScript or in a template. */
export function member(owner: string, name: string): string {
  return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${literal(name)}]`;
}

/** Plain data as TypeScript. `column` is how much of the line is taken. */
export function literal(value: unknown, column = 0): string {
  if (typeof value === 'string')
    return `'${value.replace(/['\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escaped)}'`;
  if (typeof value !== 'object' || !value) return String(value);

  if (Array.isArray(value)) {
    const items = value.map((item) => literal(item, column + 2));
    return wrapped('[', items, ']', value.some((item) => typeof item === 'object') ? Infinity : column);
  }
  const entries = Object.entries(value).map(
    ([name, item]) => `${propertyName(name)}: ${literal(item, column + 2)}`,
  );
  return objectOf(entries, column);
}

/** An object of entries that are code already. */
export function objectOf(entries: readonly (string | false | undefined)[], column: number): string {
  return wrapped('{ ', present(entries), ' }', column);
}

function wrapped(open: string, items: readonly string[], close: string, column: number): string {
  const line = open + items.join(', ') + close;
  if (!line.includes('\n') && column + line.length < LINE_WIDTH) return line;
  return [open.trim(), ...items.map((item) => `  ${item.replaceAll('\n', '\n  ')},`), close.trim()].join(
    '\n',
  );
}

/** Invisible characters are spelled out, so that the code is what it looks like. */
function escaped(character: string): string {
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
