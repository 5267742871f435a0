// Reads Angular's signal inputs, outputs and decorator options from the source.
import ts from 'typescript';

const KINDS = { input: 'input', model: 'model', output: 'output', outputFromObservable: 'output' };

/** The value of a property in an object literal, such as a decorator's `selector`. */
export function optionOf(object, name) {
  return object?.properties?.find((property) => property.name?.getText() === name)?.initializer;
}

/**
 * Describes a property that is an input or an output. `type` is what a template binds or receives: a type node where
 * the source spells it out, and otherwise the type that the compiler infers.
 */
export function bindingOf(property, checker) {
  const call = property.initializer;
  if (!call || !ts.isCallExpression(call)) return undefined;
  const [factory, variant] = call.expression.getText().split('.');
  if (!Object.hasOwn(KINDS, factory)) return undefined;

  const isRequired = variant === 'required';
  const options = call.arguments[factory === 'output' || isRequired ? 0 : 1];
  const hasDefault = KINDS[factory] !== 'output' && !isRequired;
  return {
    kind: KINDS[factory],
    name: optionOf(options, 'alias')?.text ?? property.name.getText(),
    type: boundType(property, optionOf(options, 'transform'), checker),
    isRequired,
    defaultValue: hasDefault ? defaultOf(call.arguments[0]) : undefined,
  };
}

function boundType(property, transform, checker) {
  const written = (property.type ?? property.initializer).typeArguments;
  const [read, write] = checker.getTypeArguments(checker.getTypeAtLocation(property));
  // A transform such as `booleanAttribute` accepts anything, so its result says more.
  if (!transform || write.flags & ts.TypeFlags.Unknown) return written?.[0] ?? read;
  return written?.[1] ?? transform.parameters?.[0].type ?? write;
}

/** In `this.defaults.density ?? 'normal'`, the default is what applies when the app provides none. */
function defaultOf(node) {
  if (node?.operatorToken?.kind === ts.SyntaxKind.QuestionQuestionToken) return defaultOf(node.right);
  const text = node?.getText();
  return !text || text === 'undefined' || text.startsWith('this.') || ts.isTemplateExpression(node)
    ? undefined
    : text;
}

/** The inputs and outputs that a directive exposes from its `hostDirectives`, as `{ symbol, name }`. */
export function hostDirectiveBindings(metadata, checker) {
  return (optionOf(metadata, 'hostDirectives')?.elements ?? []).flatMap((entry) => {
    const exposed = ['inputs', 'outputs'].flatMap((kind) => optionOf(entry, kind)?.elements ?? []);
    return exposed.flatMap(({ text }) => {
      const [own, name = own] = text.split(':').map((part) => part.trim());
      const directive = checker.getTypeAtLocation(optionOf(entry, 'directive')).symbol;
      return checker
        .getDeclaredTypeOfSymbol(directive)
        .getProperties()
        .filter(({ valueDeclaration }) => bindingOf(valueDeclaration, checker)?.name === own)
        .map((symbol) => ({ symbol, name }));
    });
  });
}
