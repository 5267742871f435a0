import ts from 'typescript';

export const isInternal = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** The text of a `.d.ts` file without the members and export specifiers that `isUnwanted` picks. */
export function trimTypes(text, isUnwanted) {
  const file = ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest, true);
  let kept = '';
  let from = 0;
  const visit = (node) => {
    const isPart = ts.isClassElement(node) || ts.isTypeElement(node) || ts.isExportSpecifier(node);
    if (!isPart || !isUnwanted(node)) return void ts.forEachChild(node, visit);
    kept += text.slice(from, node.pos);
    from = node.end + (text[node.end] === ',' ? 1 : 0);
  };
  visit(file);
  return kept + text.slice(from);
}
