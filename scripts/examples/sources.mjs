// Turns the examples into files that compile on their own. A line keeps its number, since all that is added
// stands on the first line or after the last.
import { basename } from 'node:path';
import ts from 'typescript';

const UNKNOWN_NAME = [2304, 2552, 2582, 2593, 18004];
const LOOKS_LIKE_OURS = /Tree(List|View|File)|^TREE_/;
const OPEN_CLASS = '[name: string]: any;';

const specifierOf = (block) => `./${basename(block.file, '.ts')}`;

/** The block's file, before the names that it leaves undeclared are known. */
export function sourceOf(block, blocks, directives) {
  const { kind, imports, body, names } = block;
  if (kind === 'members') return `${imports}export class Example { ${OPEN_CLASS}${body}}\n`;
  if (kind === 'template') return componentOf(block, blocks, directives);
  if (/\bthis\./.test(body) && !/\b(class|export)\b/.test(body))
    return `${imports}export async function example(this: any) {${body}}\n`;
  return `${imports}${body}\nexport { ${names.map((name) => `${name} as shared_${name}`)} };\n`;
}

function componentOf(block, blocks, directives) {
  const members = new Map(
    blocks
      .filter(({ page, kind }) => page === block.page && kind === 'members')
      .sort((a, b) => Math.abs(b.line - block.line) - Math.abs(a.line - block.line))
      .flatMap((other) => other.names.map((name) => [name, specifierOf(other)])),
  );
  const fields = [...members].map(([name, from]) => `${name}!: import('${from}').Example['${name}'];`);
  const template = block.body.replace(/[\\`]|\$(?=\{)/g, '\\$&');
  return `@Component({ imports: [${directives}], template: \`${template}\` })
    export class Example { ${OPEN_CLASS} ${fields.join(' ')} }\n`;
}

/** Imports, or stand-ins of type `any`, for the names that a block uses without declaring them. */
export function declarationsFor(block, blocks, program, modulesByName) {
  const file = program.getSourceFile(block.file);
  const uses = program
    .getSemanticDiagnostics(file)
    .filter(({ code }) => UNKNOWN_NAME.includes(code))
    .map(({ start }) => ts.getTokenAtPosition(file, start));
  const earlier = blocks.filter(
    ({ page, kind, line }) => page === block.page && kind === 'module' && line < block.line,
  );
  let hasStandIns = false;
  const lines = [...new Set(uses.map(({ text }) => text))].map((name) => {
    const declarer = earlier.findLast(({ names }) => names.includes(name));
    if (declarer) return `import { shared_${name} as ${name} } from '${specifierOf(declarer)}';`;
    const module = modulesByName.get(name);
    // Lower-case names, such as `filter` and `input`, are as likely to be the reader's variables.
    const isValue = (use) => /^[a-z]/.test(name) && !needsDeclaration(use);
    const own = uses.filter(({ text }) => text === name);
    if (module && !own.every(isValue)) return block.hasImports ? '' : `import { ${name} } from '${module}';`;
    if (LOOKS_LIKE_OURS.test(name) || own.some(needsDeclaration)) return '';
    hasStandIns = true;
    return `declare const ${name}: any; type ${name} = any;`;
  });
  return { text: lines.join(' '), hasStandIns };
}

/** A stand-in for a function or a generic type would hide one of ours that has been renamed. */
function needsDeclaration(use) {
  const { parent } = use;
  return (
    (ts.isCallExpression(parent) && parent.expression === use) ||
    (!!parent.typeName && !!parent.typeArguments)
  );
}
