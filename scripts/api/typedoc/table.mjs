export const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Puts Markdown on one line. A long union comes with a line and a leading `|` for each member. */
const cell = (text = '') =>
  text
    .replace(/\s+/g, ' ')
    .replace(/(?<=^ ?|(?:=>|:) |[<(] ?)\\\| /g, '')
    .replace(/(?<!\\)\|/g, '\\|')
    .trim();

/** Leaves out the columns that are empty throughout. */
export function table(head, rows) {
  const isUsed = head.map((_, at) => rows.some((row) => row[at]));
  const line = (cells) => `| ${cells.flatMap((text, at) => (isUsed[at] ? cell(text) : [])).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
