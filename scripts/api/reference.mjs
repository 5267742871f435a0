import ts from 'typescript';
import { compilerOptions, decoratorOf, entryPoints, publicExports } from '../entry-points.mjs';
import { code, table } from './markdown.mjs';
import { TypeNames } from './type-names.mjs';
import { docOf, membersOf, optionOf, signaturesOf, textOf } from './members.mjs';

const GROUPS = ['Components and directives', 'Classes', 'Functions', 'Constants', 'Types'];
const NOTE = '<!-- Made from the doc comments in the source by `npm run api:update`. -->';

/** Each entry point's page of the reference by its path. */
export function referencePages() {
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    compilerOptions,
  );
  const checker = program.getTypeChecker();
  const exportsByEntry = entryPoints.map(({ source }) =>
    publicExports(program, source).sort((a, b) => a.name.localeCompare(b.name, 'en')),
  );
  const publicNames = new Map(exportsByEntry.flat().map(({ name, symbol }) => [symbol, name]));
  const names = new TypeNames(checker, publicNames);
  const pages = entryPoints.map(({ name, slug }, at) => [
    `docs/api/${slug}.md`,
    pageOf(name, exportsByEntry[at], names),
  ]);
  const unexported = [...names.unexported].map(({ name }) => name);
  if (unexported.length)
    throw new Error(`Export these types, which public signatures name: ${unexported.join(', ')}.`);
  return [['docs/api/README.md', indexOf(exportsByEntry)], ...pages];
}

function indexOf(exportsByEntry) {
  return [
    NOTE,
    '# API reference',
    table(
      ['Import from', 'Names'],
      entryPoints.map(({ name, slug }, at) => [`[\`${name}\`](${slug}.md)`, exportsByEntry[at].length]),
    ),
    'These pages list all that an app may rely on. `ngx-treelist/core` and `ngx-treelist/store-core`, names that start with `ɵ`, protected members and `tl-` CSS classes may change in any release. An input is also a signal on its class, so `list.sort()` reads it.',
  ].join('\n\n');
}

function pageOf(title, exports, names) {
  const groups = GROUPS.map((group) => [
    group,
    exports.filter(({ symbol }) => groupOf(symbol) === group),
  ]).filter(([, members]) => members.length);
  const link = ({ name }) => `[${name}](#${name.toLowerCase()})`;
  return [
    NOTE,
    `# \`${title}\``,
    groups.map(([group, members]) => `- **${group}:** ${members.map(link).join(', ')}`).join('\n'),
    ...groups.flatMap(([group, members]) => [
      `## ${group}`,
      ...members.flatMap((it) => sectionOf(it, names)),
    ]),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const directiveOf = ({ valueDeclaration }) =>
  valueDeclaration && decoratorOf(valueDeclaration, ['Component', 'Directive'])?.arguments[0];

function groupOf(symbol) {
  if (symbol.flags & ts.SymbolFlags.Class) return directiveOf(symbol) ? GROUPS[0] : 'Classes';
  if (symbol.flags & ts.SymbolFlags.Function) return 'Functions';
  return symbol.flags & ts.SymbolFlags.Variable ? 'Constants' : 'Types';
}

function sectionOf({ name, symbol }, names) {
  const { checker } = names;
  const [node] = symbol.declarations;
  const heading = [`### ${name}`, docOf(symbol, checker)];
  const declare = (text) => [...heading, `\`\`\`ts unchecked\n${names.inPublic(text, node)}\n\`\`\``];
  if (groupOf(symbol) === 'Functions')
    return declare(
      signaturesOf(symbol, checker)
        .map((it) => `function ${name}${it};`)
        .join('\n'),
    );
  if (groupOf(symbol) === 'Constants')
    return declare(
      `const ${name}: ${node.type?.getText() ?? textOf(checker.getTypeOfSymbol(symbol), checker)};`,
    );
  if (ts.isTypeAliasDeclaration(node) && !isMergedObject(node, checker)) {
    const generics = node.typeParameters?.map((parameter) => parameter.getText()).join(', ');
    const resolved = checker.typeToString(checker.getDeclaredTypeOfSymbol(symbol), undefined, SPELT_OUT);
    const type = /\btypeof\b/.test(node.type.getText()) ? resolved : node.type.getText();
    return declare(
      `type ${name}${generics ? `<${generics}>` : ''} =${type.startsWith('|') ? '\n ' : ''} ${type};`,
    );
  }

  const [selector, exportAs] = ['selector', 'exportAs'].map((it) => optionOf(directiveOf(symbol), it)?.text);
  const usage =
    selector && `Selector: ${code(selector)}.${exportAs ? ` Exported as ${code(exportAs)}.` : ''}`;
  return [...heading, usage, ...tablesOf(membersOf(symbol, checker), names)];
}

const isMergedObject = (alias, checker) =>
  ts.isIntersectionTypeNode(alias.type) && !checker.getTypeAtLocation(alias.type).isUnion();

const SPELT_OUT =
  ts.TypeFormatFlags.InTypeAlias |
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

function tablesOf(members, names) {
  const rows = (kinds, cellsOf) =>
    members
      .filter(({ kind }) => kinds.includes(kind))
      .map((member) => {
        const rename = (text) => names.inPublic(text, member.node);
        const name = member.kind === 'model' ? `[(${member.name})]` : rename(member.name);
        return [code(name), code(rename(member.type)), ...(cellsOf?.(member) ?? []), member.doc];
      });
  const initialOf = ({ initial }) => [initial === 'required' ? initial : code(initial)];
  return [
    table(['Input', 'Type', 'Default', 'Meaning'], rows(['input', 'model'], initialOf)),
    table(['Output', 'Emits', 'Meaning'], rows(['output'])),
    table(['Property', 'Type', 'Meaning'], rows(['property'])),
    table(['Method', 'Returns', 'Meaning'], rows(['method'])),
  ];
}
