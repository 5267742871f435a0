import ts from 'typescript';

const FENCED = /^( *)```(ts|typescript|html)\n([\s\S]*?)^\1```$/gm;
const LEADING_IMPORTS = /^(?:\s*(?:\/\/.*|import\b[^;]*;))*/;

const parse = (text) => ts.createSourceFile('example.ts', text, ts.ScriptTarget.Latest, true);

/**
 * A page's examples. `kind` is `template`, `members` (of a class) or `module`, `line` is where the code starts,
 * and `names` is what it declares. A first line such as `// part.ts` gives it a `name`, by which others can import it.
 */
export function blocksOf(page, markdown) {
  return [...markdown.matchAll(FENCED)].map(({ 2: language, 3: code, index }) => ({
    page,
    name: /^\/\/ ([\w.-]+)\.ts\n/.exec(code)?.[1],
    line: markdown.slice(0, index).split('\n').length + 1,
    ...(language === 'html' ? { kind: 'template', imports: '', body: code, names: [] } : classify(code)),
  }));
}

function classify(code) {
  const [imports] = LEADING_IMPORTS.exec(code);
  const body = code.slice(imports.length);
  const asModule = parse(body);
  const asClass = parse(`class Example {${body}}`);
  const isMembers =
    !asClass.parseDiagnostics.length &&
    // Some statements, such as `providers: []` and a bare call, can be read as members that do nothing.
    asClass.statements[0].members.some((member) => member.initializer ?? member.body) &&
    !asModule.statements.some((statement) => !asModule.parseDiagnostics.length && namesOf(statement).length);
  return {
    imports,
    body,
    hasImports: /^import\b/m.test(imports),
    kind: isMembers ? 'members' : 'module',
    names: isMembers
      ? asClass.statements[0].members.flatMap(({ name }) => name?.text ?? [])
      : asModule.statements.flatMap(namesOf),
  };
}

function namesOf(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  return node.name?.text ?? [];
}
