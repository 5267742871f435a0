import { makeRecursiveVisitor } from 'typedoc';

/** The named types in a reflection's own type, constraint and base types. Its members are reflections of their own. */
export function typeReferencesOf(reflection) {
  const references = [];
  const visitor = makeRecursiveVisitor({ reference: (type) => void references.push(type) });
  const { type, extendedTypes = [], implementedTypes = [] } = reflection;
  for (const each of [type, reflection.default, ...extendedTypes, ...implementedTypes]) each?.visit(visitor);
  return references;
}

/** The members of each object type that a union or an intersection is made of. */
export function objectTypesIn(type) {
  return (
    type?.types?.flatMap(objectTypesIn) ?? (type?.declaration?.children ? [type.declaration.children] : [])
  );
}
