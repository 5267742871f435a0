import ts from 'typescript';
import { compatData, floorProblem } from './browser-floor.mjs';

const { api, javascript } = compatData;
const { builtins } = javascript;

/** MDN's name for one of TypeScript's interfaces. */
function documentedName(name) {
  return name
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^(Big)?(Int|Uint|Float)\d+\w*Array$/, 'TypedArray')
    .replace('IteratorObject', 'Iterator');
}

/** The names of a type and of all that it extends. MDN lists a mixin's members under the interfaces that have it. */
function typeNames(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(typeNames);
  const bases = (type.target ?? type).getBaseTypes?.() ?? [];
  return [type.symbol?.name, ...bases.flatMap(typeNames)];
}

/** The name and the compatibility entry of what an identifier stands for, if that is the browser's. */
function featureOf(identifier, program) {
  const checker = program.getTypeChecker();
  const { parent, text: name } = identifier;
  const declaration = checker.getSymbolAtLocation(identifier)?.declarations?.[0];
  if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== identifier)
    return [name, api.Window[name] ?? api[name] ?? builtins[name]];

  // A static member of the DOM is declared in a type without a name, so the expression has to name it.
  const owners = [
    declaration.parent.name?.text,
    ...typeNames(checker.getTypeAtLocation(parent.expression)),
    parent.expression.text,
  ];
  for (const owner of owners.filter(Boolean).map(documentedName)) {
    const members = api[owner] ?? builtins[owner] ?? builtins.Intl[owner];
    const feature = members?.[name] ?? members?.[`${name}_static`];
    if (feature) return [`${owner}.${name}`, feature];
  }
  return [];
}

/** Whether the code allows for its absence, as `a.b?.()` and `typeof a` do. */
function isGuarded(node) {
  const { parent } = node;
  if (parent.type === 'MemberExpression' && parent.property === node) return isGuarded(parent);
  return parent.operator === 'typeof' || (parent.optional && (parent.callee ?? parent.object) === node);
}

/** An ESLint rule for the methods, properties and globals of JavaScript and the DOM. It needs type information. */
export const floorApis = {
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    return {
      Identifier(node) {
        const identifier = esTreeNodeToTSNodeMap.get(node);
        if (!ts.isIdentifier(identifier) || ts.isPartOfTypeNode(identifier) || isGuarded(node)) return;
        const message = floorProblem(...featureOf(identifier, program));
        if (message) context.report({ node, message });
      },
    };
  },
};
