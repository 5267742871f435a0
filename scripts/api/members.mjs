// Reads from the source what the reference says of a class or an interface.
import ts from 'typescript';
import { isInternal } from './trim-types.mjs';

const BINDINGS = { input: 'input', model: 'model', output: 'output', outputFromObservable: 'output' };
/** Every input may be unset, but what a function returns is worth keeping. */
const UNSET = /(?<!^\(\w.*=>.*) \| undefined$/;
const CALLED_BY_ANGULAR =
  /^(ng(On|After|Do|Template)|writeValue$|registerOn|setDisabledState$|hostSelector$|ɵ|#)/;

export function docOf(symbol, checker) {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s*\n\s*/g, ' ');
}

/** The value of a property in an object literal, such as a decorator's `selector`. */
export function optionOf(object, name) {
  return object?.properties?.find((property) => property.name?.getText() === name)?.initializer;
}

export const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/** The public members, inherited ones too, as `{ kind, name, type, initial, doc }`. */
export function membersOf(symbol, checker) {
  const statics = symbol.valueDeclaration ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  return [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()].flatMap((member) => {
    const node = member.declarations?.[0];
    // A member that a mapped type makes has no declaration of its own.
    if (!node && member.name !== 'prototype') {
      const type = textOf(checker.getTypeOfSymbol(member), checker);
      return { kind: 'property', name: member.name, type, doc: '', node: symbol.declarations[0] };
    }
    if (!node || !isOurs(node) || !isPublic(member.name, node)) return [];
    const english = ts.isPropertyAssignment(node) && ts.isStringLiteral(node.initializer);
    return {
      node,
      doc: english ? `"${node.initializer.text}"` : docOf(member, checker),
      ...describe(member, checker),
    };
  });
}

function isPublic(name, node) {
  const isHidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !isInternal(node) && !CALLED_BY_ANGULAR.test(name);
}

function describe(member, checker) {
  const [node] = member.declarations;
  const type = checker.getTypeOfSymbol(member);
  const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;
  const call = node.initializer && ts.isCallExpression(node.initializer) ? node.initializer : undefined;
  const [factory, required] = call?.expression.getText().split('.') ?? [];
  if (Object.hasOwn(BINDINGS, factory))
    return bindingOf(member.name, BINDINGS[factory], !!required, call, type, checker);

  const name = `${isStatic ? 'static ' : ''}${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}`;
  if (member.flags & ts.SymbolFlags.Method) {
    const [signature] = checker.getNonNullableType(type).getCallSignatures();
    const parameters = signature.parameters.map(({ valueDeclaration: parameter }) =>
      parameterOf(parameter, checker),
    );
    const result = node.type?.getText() ?? textOf(signature.getReturnType(), checker);
    return { kind: 'method', name: `${name}(${parameters.join(', ')})`, type: result };
  }
  return { kind: 'property', name, type: node.type?.getText() ?? textOf(type, checker) };
}

function bindingOf(name, kind, isRequired, call, type, checker) {
  const options = call.arguments[kind === 'output' || isRequired ? 0 : 1];
  const written = call.typeArguments?.[0].getText();
  const value = checker.getTypeArguments(type)[0];
  const initial = kind === 'output' ? undefined : call.arguments[0]?.getText();
  return {
    kind,
    name: optionOf(options, 'alias')?.text ?? name,
    type: (written && !/\btypeof\b/.test(written) ? written : textOf(value, checker)).replace(UNSET, ''),
    initial: isRequired ? 'required' : initial === 'undefined' ? undefined : initial,
  };
}

function parameterOf(node, checker) {
  const name = ts.isIdentifier(node.name) ? node.name.text : 'options';
  const type = node.type?.getText() ?? textOf(checker.getTypeAtLocation(node), checker);
  return `${node.dotDotDotToken ? '...' : ''}${name}${node.questionToken || node.initializer ? '?' : ''}: ${type}`;
}

export function signaturesOf(symbol, checker) {
  return checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .map(({ declaration, parameters }) => {
      const generics = declaration.typeParameters?.map((parameter) => parameter.getText()).join(', ');
      const list = parameters.map(({ valueDeclaration }) => parameterOf(valueDeclaration, checker));
      return `${generics ? `<${generics}>` : ''}(${list.join(', ')}): ${declaration.type.getText()}`;
    });
}

export function textOf(type, checker) {
  const flags = ts.TypeFormatFlags;
  return checker.typeToString(
    type,
    undefined,
    flags.NoTruncation | flags.UseAliasDefinedOutsideCurrentScope | flags.UseSingleQuotesForStringLiteralType,
  );
}
