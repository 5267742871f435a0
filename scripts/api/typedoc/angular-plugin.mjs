// Teaches TypeDoc what is Angular's: selectors, inputs and outputs.
import { CommentTag, Converter, DeclarationReflection, ReflectionKind, UnionType } from 'typedoc';
import ts from 'typescript';
import { decoratorOf } from '../../entry-points.mjs';
import { bindingOf, hostDirectiveBindings, optionOf } from './bindings.mjs';

/** `{ selectors, exportAs }` for the reflection of each component and directive that has a selector. */
export const directives = new WeakMap();
/** `{ kind, name, isRequired, defaultValue }` for the reflection of each input and output. */
export const bindings = new WeakMap();

export function angularPlugin(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    const node = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
    if (!node) return;
    if (reflection.kindOf(ReflectionKind.Class)) readDirective(context, reflection, node);
    else if (ts.isPropertyDeclaration(node)) readBinding(context, reflection, node);
    else if (ts.isPropertyAssignment(node)) readText(reflection, node);
  });
}

function readDirective(context, reflection, node) {
  const metadata = decoratorOf(node, ['Component', 'Directive'])?.arguments[0];
  const selector = optionOf(metadata, 'selector')?.text;
  if (!selector) return;
  directives.set(reflection, {
    selectors: selector.split(',').map((each) => each.trim()),
    exportAs: optionOf(metadata, 'exportAs')?.text,
  });
  reflection.comment?.blockTags.push(
    new CommentTag('@group', [{ kind: 'text', text: 'Components and directives' }]),
  );
  for (const { symbol, name } of hostDirectiveBindings(metadata, context.checker)) {
    const member = new DeclarationReflection(name, ReflectionKind.Property, reflection);
    member.comment = context.getComment(symbol, ReflectionKind.Property);
    context.project.registerReflection(member);
    reflection.addChild(member);
    readBinding(context.withScope(reflection), member, symbol.valueDeclaration);
    bindings.get(member).name = name;
  }
}

function readBinding(context, reflection, node) {
  const binding = bindingOf(node, context.checker);
  if (!binding) return;
  const { type, ...details } = binding;
  bindings.set(reflection, details);
  const converted = context.converter.convertType(context.withScope(reflection), type);
  reflection.type = converted instanceof UnionType ? tidyUnion(converted, !type.kind) : converted;
}

/**
 * Leaves out `undefined`, since any input may be left unset. The compiler orders an inferred union by when it first met
 * each member, which an unrelated change can alter, so such a union is sorted.
 */
function tidyUnion(union, isInferred) {
  const types = union.types.filter(({ name }) => name !== 'undefined');
  if (isInferred) types.sort((a, b) => String(a).localeCompare(String(b), 'en'));
  return types.length > 1 ? new UnionType(types) : types[0];
}

/** A property of `TreeListMessages` comes from an object literal, whose value is the English text. */
function readText(reflection, { initializer }) {
  const body = ts.isArrowFunction(initializer) ? initializer.body : initializer;
  // Of a singular and a plural, this is the plural.
  const text = ts.isConditionalExpression(body) ? body.whenFalse : body;
  const isPlain = ts.isStringLiteral(text) || ts.isTemplateExpression(text);
  reflection.defaultValue = isPlain ? text.getText() : undefined;
}
