export function code(text) {
  const line = text
    ?.replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| /, '');
  return !line ? '' : line.includes('`') ? `\`\` ${line} \`\`` : `\`${line}\``;
}

/** Leaves out the columns that are empty throughout. */
export function table(head, rows) {
  const isUsed = head.map((_, at) => rows.some((row) => row[at]));
  const line = (cells) =>
    `| ${cells.flatMap((cell, at) => (isUsed[at] ? String(cell).replaceAll('|', '\\|') : [])).join(' | ')} |`;
  return rows.length ? [head, head.map(() => '---'), ...rows].map(line).join('\n') : '';
}
