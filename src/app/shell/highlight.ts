export interface Token {
  readonly text: string;
  readonly kind?: string;
}

const KINDS = {
  comment: /(?<!:)\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->/,
  string: /(?<!\w)'(?:\\.|[^'\\\n])*'|"[^"<]*"/,
  tag: /(?<!\w)<[a-z][\w-]*|<\/[a-z][\w-]*/,
  attribute: /[[(*]*[\w.-]+[\])]*(?==")/,
  keyword:
    /@\w+|\b(?:import|export|const|let|class|interface|function|return|readonly|private|protected|async|await)(?= )|\bfrom(?= ')|\b(?:if|for)(?= \()|\bnew(?= [A-Z])/,
  literal: /\b(?:\d[\d_.]*|true|false|null|undefined)\b/,
};
const TOKEN = new RegExp(
  `(${Object.values(KINDS)
    .map(({ source }) => source)
    .join(')|(')})`,
  'g',
);

/** Splits TypeScript, an Angular template or a mix of both into coloured runs, which join to the input. */
export function highlight(source: string): Token[] {
  const kinds = Object.keys(KINDS);
  const tokens: Token[] = [];
  let end = 0;
  for (const match of source.matchAll(TOKEN)) {
    const [text, ...groups] = match;
    tokens.push({ text: source.slice(end, match.index) }, { text, kind: kinds[groups.indexOf(text)] });
    end = match.index + text.length;
  }
  return [...tokens, { text: source.slice(end) }];
}
